/** Pictures: drawn off the UI thread, with JFreeChart for axes and plots. */
package org.loom.ui.views.internal.chart;
