/**
 * Writes {@code report.html}: one file of under 3 MB that opens offline and prints. The types here
 * turn a result into texts; the templates in {@code src/main/jte/html} lay them out.
 */
@NullMarked
package dev.cellrig.reports.html;

import org.jspecify.annotations.NullMarked;
