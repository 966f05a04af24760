/** From one file to a world: includes and root files. */
package org.loom.dsl.internal.load;
