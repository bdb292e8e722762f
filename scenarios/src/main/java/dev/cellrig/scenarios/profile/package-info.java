/** Load profiles: a current or a power over time, read from a CSV file. */
@NullMarked
package dev.cellrig.scenarios.profile;

import org.jspecify.annotations.NullMarked;
