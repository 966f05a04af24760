package org.loom.dsl.internal.xtext;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.loom.dsl.internal.lower.Lowering;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;
import org.loom.model.LoomPackage;
import org.loom.model.World;

/** Shows the findings of {@link Validation} to any client of Xtext or EMF, in the file where each belongs. */
public class LoomValidator extends AbstractDeclarativeValidator {

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(LoomPackage.eINSTANCE);
    }

    @org.eclipse.xtext.validation.Check
    public void checkWorld(World world) {
        if (!(world.eResource() instanceof LoomResource resource)) {
            return;
        }
        Reading reading = Lowering.of(new ResourceWorld(resource).load());
        for (Finding finding : Validation.run(reading, new Subject(reading.facts()),
                EnumSet.allOf(Check.Stage.class))) {
            if (!resource.reports(finding) && finding.origin().file().equals(resource.source().file())) {
                report(finding, culprit(resource, finding));
            }
        }
    }

    /** What a diagram should mark: the object at the finding's place, or for a new one, the node that it names. */
    private static EObject culprit(LoomResource resource, Finding finding) {
        INode tree = NodeModelUtils.getNode(resource.world());
        EObject placed = tree == null || finding.origin().length() == 0 ? null
                : NodeModelUtils.findActualSemanticObjectFor(
                        NodeModelUtils.findLeafNodeAtOffset(tree, finding.origin().offset()));
        return placed != null && placed.eResource() == resource ? placed
                : finding.nodes().stream().<EObject>map(resource.nodes()::get).filter(Objects::nonNull).findFirst()
                        .orElse(resource.world());
    }

    private void report(Finding finding, EObject culprit) {
        int offset = finding.origin().offset();
        int length = finding.origin().length();
        switch (finding.severity()) {
            case ERROR -> acceptError(finding.message(), culprit, offset, length, finding.code());
            case WARNING -> acceptWarning(finding.message(), culprit, offset, length, finding.code());
            case INFO -> acceptInfo(finding.message(), culprit, offset, length, finding.code());
        }
    }
}
