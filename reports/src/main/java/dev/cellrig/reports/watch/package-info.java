/** A run as it stands so far, in bounded memory, for those who watch it. */
@NullMarked
package dev.cellrig.reports.watch;

import org.jspecify.annotations.NullMarked;
