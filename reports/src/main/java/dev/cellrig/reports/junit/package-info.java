/** Writes {@code junit.xml} for CI servers. It is green only for a run that passed. */
@NullMarked
package dev.cellrig.reports.junit;

import org.jspecify.annotations.NullMarked;
