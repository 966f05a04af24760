/** Ties the objects of a session's models to what the shared diagrams show, and to the shared edits. */
package org.loom.sirius.internal.scene;
