/**
 * Numbers with units: reading them as engineers write them, and showing them. Inside, everything is
 * SI, with temperatures in °C.
 */
@NullMarked
package dev.cellrig.scenarios.units;

import org.jspecify.annotations.NullMarked;
