/**
 * Turns what the user named into a plan: a scenario bound to a device, and refused if it asks for
 * more than that device's limits.
 */
@NullMarked
package dev.cellrig.rig.plan;

import org.jspecify.annotations.NullMarked;
