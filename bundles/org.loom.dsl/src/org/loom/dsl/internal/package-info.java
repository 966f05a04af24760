/** The Xtext injector of the language. */
package org.loom.dsl.internal;
