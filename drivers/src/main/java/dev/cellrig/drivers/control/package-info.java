/**
 * Drives one instrument by its profile: identify, protect, set, read back, measure and switch off.
 */
@NullMarked
package dev.cellrig.drivers.control;

import org.jspecify.annotations.NullMarked;
