/** The diagram editor, as a part of the workbench. */
package org.loom.ui.diagram.internal;
