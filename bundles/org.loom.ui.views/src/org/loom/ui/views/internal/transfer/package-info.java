/** The import and export wizards. */
package org.loom.ui.views.internal.transfer;
