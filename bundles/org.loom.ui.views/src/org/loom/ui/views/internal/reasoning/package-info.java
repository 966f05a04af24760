/** The Reasoning view. */
package org.loom.ui.views.internal.reasoning;
