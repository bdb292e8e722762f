/**
 * Instrument profiles: YAML files that say how one make is identified, set, read and switched off,
 * so that a new instrument needs no Java.
 */
@NullMarked
package dev.cellrig.drivers.profile;

import org.jspecify.annotations.NullMarked;
