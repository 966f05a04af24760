/** The picture on the screen, and what the mouse and the keys do to it. */
package org.loom.ui.diagram.internal.canvas;
