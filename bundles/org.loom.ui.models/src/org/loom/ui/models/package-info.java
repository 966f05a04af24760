/** The preference page for language models, the command bar, and the Answer and Research views. */
package org.loom.ui.models;
