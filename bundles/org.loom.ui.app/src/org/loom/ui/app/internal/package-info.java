/** The stand-alone workbench: its window, menus, data folder and first start. */
package org.loom.ui.app.internal;
