/** The Story view, in which scenes are written, and the Audit view, in which they are judged. */
package org.loom.ui.writing.internal;
