package dev.cellrig.rig.engine;

import dev.cellrig.reports.record.Ending;

/** Why the engine stopped. */
public record Outcome(Ending.Reason reason, String message) {}
