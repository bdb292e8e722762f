/** JSON Schemas of the files that users write, by which editors complete and check them. */
@NullMarked
package dev.cellrig.rig.schema;

import org.jspecify.annotations.NullMarked;
