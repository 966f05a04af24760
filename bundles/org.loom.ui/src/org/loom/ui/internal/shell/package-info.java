/** The perspective, the list of worlds, and the ways to open or begin one. */
package org.loom.ui.internal.shell;
