/**
 * Reaching a run from outside its process: orders and status in its folder, and runs as child
 * processes.
 */
@NullMarked
package dev.cellrig.rig.control;

import org.jspecify.annotations.NullMarked;
