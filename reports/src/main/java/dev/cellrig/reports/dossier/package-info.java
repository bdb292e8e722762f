/**
 * A dossier's folder: gathering runs into it, its results, its checksums and signature, and
 * verifying all that.
 */
@NullMarked
package dev.cellrig.reports.dossier;

import org.jspecify.annotations.NullMarked;
