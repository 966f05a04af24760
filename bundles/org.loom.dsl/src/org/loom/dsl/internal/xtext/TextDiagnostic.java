package org.loom.dsl.internal.xtext;

import org.eclipse.xtext.diagnostics.AbstractDiagnostic;
import org.eclipse.xtext.nodemodel.INode;
import org.loom.facts.Origin;
import org.loom.facts.check.Finding;

/** A finding among the errors of a resource. */
final class TextDiagnostic extends AbstractDiagnostic {

    private final Finding finding;
    private final Origin origin;

    TextDiagnostic(Finding finding) {
        this.finding = finding;
        origin = finding.origin();
    }

    @Override
    public String getMessage() {
        return finding.message();
    }

    @Override
    public String getCode() {
        return finding.code();
    }

    @Override
    public String[] getData() {
        return new String[0];
    }

    @Override
    protected INode getNode() {
        return null;
    }

    @Override
    public int getOffset() {
        return origin.offset();
    }

    @Override
    public int getLength() {
        return origin.length();
    }

    @Override
    public int getLine() {
        return origin.line();
    }

    @Override
    public int getColumn() {
        return origin.column();
    }

    @Override
    public int getLineEnd() {
        return origin.source().line(origin.offset() + origin.length());
    }

    @Override
    public int getColumnEnd() {
        return origin.source().column(origin.offset() + origin.length());
    }
}
