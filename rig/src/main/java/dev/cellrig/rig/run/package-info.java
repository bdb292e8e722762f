/**
 * Drives the engine on a Vert.x event loop, keeps the disk off that loop, and leads every way out
 * through one stop path.
 */
@NullMarked
package dev.cellrig.rig.run;

import org.jspecify.annotations.NullMarked;
