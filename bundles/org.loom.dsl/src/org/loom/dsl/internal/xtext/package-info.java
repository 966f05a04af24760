/** The services through which clients of EMF and Xtext see the language. */
package org.loom.dsl.internal.xtext;
