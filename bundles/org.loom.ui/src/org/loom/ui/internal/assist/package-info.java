/** What the editor does with a whole world: completion, hover, navigation, renaming and fixes. */
package org.loom.ui.internal.assist;
