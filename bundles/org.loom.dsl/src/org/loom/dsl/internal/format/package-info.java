/** The spaces and comments between tokens. */
package org.loom.dsl.internal.format;
