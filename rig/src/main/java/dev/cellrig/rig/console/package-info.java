/**
 * The web console. It sees and steers every run through that run's folder, so no viewer can touch a
 * tick.
 */
@NullMarked
package dev.cellrig.rig.console;

import org.jspecify.annotations.NullMarked;
