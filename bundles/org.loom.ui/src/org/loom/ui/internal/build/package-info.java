/** Checks worlds on save and as the author types, and writes markers and outputs. */
package org.loom.ui.internal.build;
