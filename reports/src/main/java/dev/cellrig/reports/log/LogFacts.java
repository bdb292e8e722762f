package dev.cellrig.reports.log;

import dev.cellrig.scenarios.signals.Signal;
import java.util.List;
import java.util.Set;

/**
 * What reading a log showed.
 *
 * @param format for people, such as "Arbin"
 * @param signals those that the log has a column for
 * @param notes what was assumed, and the rows that were left out or changed
 * @param warnings what looks wrong in the log itself
 */
public record LogFacts(
    String format, long rows, Set<Signal> signals, List<String> notes, List<String> warnings) {}
