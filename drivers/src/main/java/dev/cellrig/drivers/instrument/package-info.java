/**
 * What an instrument can do, whatever its make and however it is reached: take a demand, give a
 * reading, and switch off.
 */
@NullMarked
package dev.cellrig.drivers.instrument;

import org.jspecify.annotations.NullMarked;
