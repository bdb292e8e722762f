/**
 * Tables as people save them, streamed row by row. Profiles and logs are both read through these.
 */
@NullMarked
package dev.cellrig.scenarios.table;

import org.jspecify.annotations.NullMarked;
