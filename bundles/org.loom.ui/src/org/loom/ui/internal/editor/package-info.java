/** What the Generic Editor shows of one text: colours, folds and the outline. */
package org.loom.ui.internal.editor;
