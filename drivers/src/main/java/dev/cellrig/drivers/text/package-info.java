/** Commands and queries in text: SCPI, and dialects with no terminator. */
@NullMarked
package dev.cellrig.drivers.text;

import org.jspecify.annotations.NullMarked;
