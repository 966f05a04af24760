/** What an editor of {@code .loom} files needs, with no user interface: start at LoomText and WorldEditor. */
package org.loom.dsl.ide;
