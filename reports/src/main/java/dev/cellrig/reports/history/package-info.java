/**
 * Each run's figures over the nights: a database that can be rebuilt from the run folders,
 * baselines, and drift.
 */
@NullMarked
package dev.cellrig.reports.history;

import org.jspecify.annotations.NullMarked;
