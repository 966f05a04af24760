package org.loom.ui.models;

import java.util.List;
import java.util.Map;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A text beside a table, as both views have. */
record Panes(Text text, Table table) {

    /** @param columns each title with its share of the width */
    static Panes in(Composite parent, boolean tableFirst, List<Map.Entry<String, Integer>> columns) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        Text text = new Text(sash, SWT.BORDER | SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        Composite holder = new Composite(sash, SWT.NONE);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table table = new Table(holder, SWT.BORDER | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        for (Map.Entry<String, Integer> each : columns) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(each.getKey());
            layout.setColumnData(column, new ColumnWeightData(each.getValue()));
        }
        if (tableFirst) {
            holder.moveAbove(text);
        }
        return new Panes(text, table);
    }

    void add(Object data, String... cells) {
        TableItem item = new TableItem(table, SWT.NONE);
        item.setData(data);
        item.setText(cells);
    }

    void clear() {
        text.setText("");
        table.removeAll();
    }
}
