/**
 * Expressions for stops, checks and parameters. Units are verified when one is compiled, and names
 * become array slots. Nothing in an expression can run code.
 */
@NullMarked
package dev.cellrig.scenarios.expression;

import org.jspecify.annotations.NullMarked;
