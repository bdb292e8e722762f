/** The faults that a scenario can inject, and what a sensor's fault does to its readings. */
@NullMarked
package dev.cellrig.scenarios.faults;

import org.jspecify.annotations.NullMarked;
