/**
 * Sets run folders against a specification: which are evidence for each requirement, and what they
 * show under its decision rule.
 */
@NullMarked
package dev.cellrig.reports.conformity;

import org.jspecify.annotations.NullMarked;
