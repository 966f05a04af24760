/** What all parts of the editor and the builder share. */
package org.loom.ui.internal;
