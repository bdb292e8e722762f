/**
 * The wire to an instrument: its address, and one queue for each link with deadlines and minimum
 * gaps.
 */
@NullMarked
package dev.cellrig.drivers.link;

import org.jspecify.annotations.NullMarked;
