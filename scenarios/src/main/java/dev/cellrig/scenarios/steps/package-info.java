/** What a scenario does, as a tree of steps, and the sentences that describe them. */
@NullMarked
package dev.cellrig.scenarios.steps;

import org.jspecify.annotations.NullMarked;
