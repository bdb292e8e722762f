/**
 * Judges a recorded log as a run would be judged: the same prediction, checks, record and report,
 * with no bench.
 */
@NullMarked
package dev.cellrig.rig.replay;

import org.jspecify.annotations.NullMarked;
