/** Reads and writes a profile's points in one protocol. */
@NullMarked
package dev.cellrig.drivers.dialect;

import org.jspecify.annotations.NullMarked;
