package org.loom.dsl.internal.xtext;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.loom.model.Node;

/** Names have one segment, whatever characters they hold, and only nodes have one that can be referred to. */
public class FlatNames extends IQualifiedNameProvider.AbstractImpl implements IQualifiedNameConverter {

    @Override
    public QualifiedName getFullyQualifiedName(EObject object) {
        return object instanceof Node node && node.getName() != null ? toQualifiedName(node.getName()) : null;
    }

    @Override
    public QualifiedName toQualifiedName(String name) {
        return QualifiedName.create(name);
    }

    @Override
    public String toString(QualifiedName name) {
        return name.getFirstSegment();
    }
}
