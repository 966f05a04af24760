/** From text to model: the parser, and the explanation of what it cannot read. */
package org.loom.dsl.internal.syntax;
