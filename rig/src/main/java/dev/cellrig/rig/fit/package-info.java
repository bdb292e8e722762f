/** Fitting as a whole job: from logs on disk to a device file and its report. */
@NullMarked
package dev.cellrig.rig.fit;

import org.jspecify.annotations.NullMarked;
