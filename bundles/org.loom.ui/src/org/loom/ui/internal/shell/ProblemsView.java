package org.loom.ui.internal.shell;

import java.util.List;
import java.util.Map;

import org.eclipse.ui.IMemento;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.XMLMemento;
import org.eclipse.ui.views.markers.MarkerSupportView;

/**
 * The platform's Problems view, set up for findings that are whole sentences: at first the description has most of the
 * width, and no finding is hidden in a group that has to be opened.
 */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.loom.ui.problems";
    private static final Map<String, Integer> COLUMN_WIDTHS =
            Map.of("severityAndDescriptionField", 780, "resourceField", 170, "locationField", 80);

    public ProblemsView() {
        super("org.eclipse.ui.ide.problemsGenerator");
    }

    @Override
    public void init(IViewSite site, IMemento saved) throws PartInitException {
        super.init(site, saved == null ? firstSettings() : saved);
    }

    private static IMemento firstSettings() {
        XMLMemento settings = XMLMemento.createWriteRoot("view");
        settings.putString("categoryGroup", "none");
        IMemento widths = settings.createChild("columnWidths");
        for (String field : List.of("severityAndDescriptionField", "resourceField", "locationField")) {
            widths.putInteger("org.eclipse.ui.ide." + field, COLUMN_WIDTHS.get(field));
            settings.createChild("visible", "org.eclipse.ui.ide." + field);
        }
        return settings;
    }
}
