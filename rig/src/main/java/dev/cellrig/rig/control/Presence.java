package dev.cellrig.rig.control;

import dev.cellrig.rig.run.Health;
import java.util.List;

/**
 * What a run in progress says of itself, several times a second.
 *
 * @param prompt the number of the question that waits for an answer; 0 if none does
 * @param reading the latest one as a row, which may be far newer than the record's last
 */
@SuppressWarnings("ArrayRecordComponent")
public record Presence(
    long pid,
    boolean paused,
    int prompt,
    String question,
    List<Health> instruments,
    double[] reading) {}
