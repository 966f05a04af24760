/** What the views share: the cursor, the selected node and the branch. */
package org.loom.ui.views.focus;
