/** Logs from other cyclers, plain tables and run folders, read as one stream of samples. */
@NullMarked
package dev.cellrig.reports.log;

import org.jspecify.annotations.NullMarked;
