/** The controls and commands that move the shared focus. */
package org.loom.ui.views.internal.cursor;
