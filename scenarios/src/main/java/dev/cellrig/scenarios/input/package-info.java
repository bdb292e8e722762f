/**
 * Finds and decodes the files that users give, and collects what is wrong with them, each problem
 * with its place.
 */
@NullMarked
package dev.cellrig.scenarios.input;

import org.jspecify.annotations.NullMarked;
