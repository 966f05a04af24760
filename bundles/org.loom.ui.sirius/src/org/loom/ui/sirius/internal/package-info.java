/** Opens a world in Sirius, places what is new in its diagrams, and asks what its tools need to know. */
package org.loom.ui.sirius.internal;
