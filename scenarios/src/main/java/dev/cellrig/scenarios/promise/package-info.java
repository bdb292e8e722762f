/**
 * The marks that tell what users' Java code may rely on. They are here because every module can
 * reach this one.
 */
@NullMarked
package dev.cellrig.scenarios.promise;

import org.jspecify.annotations.NullMarked;
