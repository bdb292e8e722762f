/**
 * Strict YAML. Every value stays text with its place until a loader asks for a type, and unknown or
 * repeated keys are errors.
 */
@NullMarked
package dev.cellrig.scenarios.yaml;

import org.jspecify.annotations.NullMarked;
