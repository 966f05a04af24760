/** The Versions view. */
package org.loom.ui.views.internal.versions;
