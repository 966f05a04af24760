/** What the views are built from. */
package org.loom.ui.views.internal;
