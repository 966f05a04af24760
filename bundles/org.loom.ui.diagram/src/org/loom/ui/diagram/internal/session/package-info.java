/** What a diagram editor shows, and how its edits reach the documents and their undo stacks. */
package org.loom.ui.diagram.internal.session;
