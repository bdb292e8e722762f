/** The command line: its commands, what they print, and their exit codes. */
@NullMarked
package dev.cellrig.rig.cli;

import org.jspecify.annotations.NullMarked;
