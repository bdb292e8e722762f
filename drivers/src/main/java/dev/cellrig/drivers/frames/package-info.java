/** The 26-byte frames of B&amp;K Precision 8500 loads. */
@NullMarked
package dev.cellrig.drivers.frames;

import org.jspecify.annotations.NullMarked;
