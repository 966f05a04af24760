/** The views that show the story at the cursor. */
package org.loom.ui.views.internal.story;
