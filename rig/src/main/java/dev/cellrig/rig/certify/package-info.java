/** Reads a specification, plans the runs that it asks for, and rehearses them into a dossier. */
@NullMarked
package dev.cellrig.rig.certify;

import org.jspecify.annotations.NullMarked;
