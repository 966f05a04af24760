package org.loom.ui.internal.editor;

import java.util.List;

import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.loom.dsl.ide.OutlineItem;
import org.loom.ui.internal.LoomUi;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;

/**
 * A row of the outline. Rows are equal by their key, which an edit elsewhere leaves alone, so that the tree keeps what
 * is expanded and selected.
 */
record OutlineRow(String key, OutlineItem item) {

    static List<OutlineRow> of(String parentKey, List<OutlineItem> items) {
        Multiset<String> seen = HashMultiset.create();
        return items.stream()
                .map(item -> new OutlineRow(parentKey + "/" + item.name() + "#" + seen.add(item.name(), 1), item))
                .toList();
    }

    List<OutlineRow> children() {
        return of(key, item.children());
    }

    StyledString text() {
        String label = item.label().isEmpty() || item.label().equals(item.name()) ? "" : "  " + item.label();
        return new StyledString(item.name()).append(label, StyledString.QUALIFIER_STYLER);
    }

    Image icon() {
        return LoomUi.icon(switch (item.kind()) {
            case LOCATION -> "location";
            case OBJECT -> "object";
            case ENTITY -> "entity";
            case EVENT -> "outcome";
            case POSSIBLE_EVENT -> "possible";
            case WORLD_TRAIT -> "world-trait";
            case CHANNEL -> "channel";
            case WHAT_IF -> "whatif";
            case EXPECTATION -> "expectation";
            case INCLUDE -> "loom";
            case LINK -> "link";
            case CLAUSE -> "word";
        });
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof OutlineRow row && key.equals(row.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
