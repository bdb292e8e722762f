package dev.cellrig.rig.engine;

import java.util.List;

/**
 * A step in progress, for a {@link Snapshot}.
 *
 * @param index its place among its parent's steps
 * @param children the steps in progress inside it
 */
public record FrameState(
    int index,
    long elapsedMicros,
    double startCoulombs,
    double startJoules,
    long passesBegun,
    List<FrameState> children) {}
