/** Continues an interrupted run, after checking that its inputs are unchanged. */
@NullMarked
package dev.cellrig.rig.resume;

import org.jspecify.annotations.NullMarked;
