/**
 * Turns a record into the files that people and programs read: result.json, the analyses' tables,
 * the report and junit.xml.
 */
@NullMarked
package dev.cellrig.reports.results;

import org.jspecify.annotations.NullMarked;
