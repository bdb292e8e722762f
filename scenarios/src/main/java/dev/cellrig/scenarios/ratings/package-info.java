/**
 * What the language needs to know of a device: its capacity, its operating window and its safety
 * limits.
 */
@NullMarked
package dev.cellrig.scenarios.ratings;

import org.jspecify.annotations.NullMarked;
