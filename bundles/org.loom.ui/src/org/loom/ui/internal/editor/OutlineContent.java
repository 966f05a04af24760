package org.loom.ui.internal.editor;

import java.util.List;

import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider.IStyledLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** The rows of the outline's tree, and their looks. */
final class OutlineContent extends LabelProvider implements ITreeContentProvider, IStyledLabelProvider {

    @Override
    public Object[] getElements(Object rows) {
        return ((List<?>) rows).toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return ((OutlineRow) row).children().toArray();
    }

    @Override
    public boolean hasChildren(Object element) {
        return element instanceof OutlineRow row && !row.item().children().isEmpty();
    }

    @Override
    public Object getParent(Object row) {
        return null;
    }

    @Override
    public StyledString getStyledText(Object element) {
        return element instanceof OutlineRow row ? row.text() : new StyledString();
    }

    @Override
    public Image getImage(Object element) {
        return element instanceof OutlineRow row ? row.icon() : null;
    }
}
