/** The signals that expressions can name, and the slot of each in a sample. */
@NullMarked
package dev.cellrig.scenarios.signals;

import org.jspecify.annotations.NullMarked;
