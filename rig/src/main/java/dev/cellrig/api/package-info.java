/**
 * Runs scenarios from Java and from JUnit 5 tests. Begin at {@link dev.cellrig.api.Rig}. Later
 * releases keep the public types of this package.
 */
@NullMarked
package dev.cellrig.api;

import org.jspecify.annotations.NullMarked;
