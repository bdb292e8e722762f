/**
 * A dossier's test report: one XHTML page, which is also laid out as a PDF. Its template is {@code
 * src/main/jte/print}.
 */
@NullMarked
package dev.cellrig.reports.print;

import org.jspecify.annotations.NullMarked;
