/** The world that the author is working on, and its text, for the bundles that contribute views. */
package org.loom.ui.world;
