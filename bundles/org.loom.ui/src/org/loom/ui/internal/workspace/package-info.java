/** Files on the disk, in the workspace and in open editors, and which of them include which. */
package org.loom.ui.internal.workspace;
