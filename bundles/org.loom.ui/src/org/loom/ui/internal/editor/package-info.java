/** Binds the language's editor services to the Generic Editor. */
package org.loom.ui.internal.editor;
