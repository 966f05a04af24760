/** The {@code .loom} language. {@link org.loom.dsl.LoomFiles} reads and formats it. */
package org.loom.dsl;
