/** From the model of a world to its facts. */
package org.loom.dsl.internal.lower;
