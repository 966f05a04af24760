package org.loom.ui.internal.assist;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.loom.facts.Origin;
import org.loom.ui.world.WorldEditors;

/** The places where a name stands. Opening a row goes to the text. */
public final class ReferencesView extends ViewPart {
    public static final String ID = "org.loom.ui.references";
    /** How much of a long line is shown on each side of the name. */
    private static final int CONTEXT = 100;

    private TableViewer table;

    @Override
    public void createPartControl(Composite parent) {
        table = new TableViewer(parent, SWT.FULL_SELECTION | SWT.VIRTUAL);
        table.setUseHashlookup(true);
        table.setContentProvider(ArrayContentProvider.getInstance());
        table.setLabelProvider(new StyledCellLabelProvider() {
            @Override
            public void update(ViewerCell cell) {
                StyledString row = row((Origin) cell.getElement());
                cell.setText(row.getString());
                cell.setStyleRanges(row.getStyleRanges());
            }
        });
        table.addOpenListener(event -> {
            if (table.getStructuredSelection().getFirstElement() instanceof Origin place) {
                WorldEditors.reveal(place);
            }
        });
        getSite().setSelectionProvider(table);
        setContentDescription("Put the caret on a name, and choose Navigate > Find References.");
    }

    void show(List<Origin> places) {
        Origin first = places.get(0);
        setContentDescription(first.source().text().substring(first.offset(), first.offset() + first.length())
                + (places.size() == 1 ? " stands in one place." : " stands in " + places.size() + " places."));
        table.setInput(places);
    }

    private static StyledString row(Origin place) {
        String text = place.source().text();
        int end = place.offset() + place.length();
        String before = text.substring(place.offset() - Math.min(CONTEXT, place.column() - 1), place.offset());
        String after = text.substring(end, Math.min(text.length(), end + CONTEXT)).lines().findFirst().orElse("");
        return new StyledString(Path.of(place.file()).getFileName() + ":" + place.line() + "    ",
                StyledString.QUALIFIER_STYLER).append(before.stripLeading())
                .append(text.substring(place.offset(), end), StyledString.COUNTER_STYLER).append(after);
    }

    @Override
    public void setFocus() {
        table.getControl().setFocus();
    }
}
