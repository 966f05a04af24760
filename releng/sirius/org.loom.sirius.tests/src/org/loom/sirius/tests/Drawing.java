package org.loom.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gmf.runtime.diagram.ui.editparts.IGraphicalEditPart;
import org.eclipse.gmf.runtime.diagram.ui.parts.DiagramEditor;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.diagram.DDiagram;
import org.eclipse.sirius.diagram.DDiagramElement;
import org.eclipse.sirius.diagram.DDiagramElementContainer;
import org.eclipse.sirius.diagram.DEdge;
import org.eclipse.sirius.diagram.DSemanticDiagram;
import org.eclipse.sirius.diagram.DragAndDropTarget;
import org.eclipse.sirius.diagram.EdgeTarget;
import org.eclipse.sirius.diagram.description.tool.ContainerCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ContainerDropDescription;
import org.eclipse.sirius.diagram.description.tool.EdgeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.NodeCreationDescription;
import org.eclipse.sirius.diagram.description.tool.ReconnectEdgeDescription;
import org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand;
import org.eclipse.sirius.diagram.tools.api.command.DiagramCommandFactoryService;
import org.eclipse.sirius.diagram.tools.api.command.IDiagramCommandFactory;
import org.eclipse.sirius.viewpoint.DSemanticDecorator;
import org.eclipse.sirius.viewpoint.description.tool.AbstractToolDescription;
import org.eclipse.sirius.viewpoint.description.tool.OperationAction;
import org.eclipse.sirius.viewpoint.description.tool.ToolDescription;
import org.loom.model.Node;

/** An open diagram. It uses the tools through the commands that the editor makes of a gesture. */
record Drawing(Session session, DSemanticDiagram diagram, DiagramEditor editor, Answers answers) {
    /** The box or row of the node that has this name. */
    DDiagramElement node(String name) {
        return diagram.getDiagramElements().stream().filter(one -> !"legend".equals(one.getMapping().getName())
                && name.equals(name(one))).findFirst().orElseThrow(() -> new AssertionError("No view of " + name));
    }

    DEdge line(String from, String to) {
        return diagram.getEdges().stream()
                .filter(edge -> edge.getSourceNode() == node(from) && edge.getTargetNode() == node(to)).findFirst()
                .orElseThrow(() -> new AssertionError("No line from " + from + " to " + to));
    }

    List<DDiagramElement> all(String mapping) {
        return diagram.getDiagramElements().stream().filter(one -> mapping.equals(one.getMapping().getName())).toList();
    }

    String heading() {
        return all("heading").get(0).getName().replaceAll("\\s+", " ");
    }

    /** Where each node's box is on the screen. */
    Map<String, Rectangle> boxes() {
        editor.getDiagramGraphicalViewer().flush();
        Map<String, Rectangle> boxes = new TreeMap<>();
        for (Object child : editor.getDiagramEditPart().getChildren()) {
            IGraphicalEditPart part = (IGraphicalEditPart) child;
            if (part.getNotationView().getElement() instanceof DDiagramElement element && name(element) != null) {
                boxes.put(name(element), part.getFigure().getBounds().getCopy());
            }
        }
        return boxes;
    }

    /** Picks a tool, clicks the diagram or one of its elements, and answers what the tool asks. */
    void click(String name, DSemanticDecorator on, String... replies) {
        answers.give(replies);
        AbstractToolDescription tool = tool(name);
        if (tool instanceof ContainerCreationDescription box) {
            run(commands().buildCreateContainerCommandFromTool((DDiagram) on, box));
        } else if (tool instanceof NodeCreationDescription node) {
            run(on instanceof DDiagram whole ? commands().buildCreateNodeCommandFromTool(whole, node)
                    : commands().buildCreateNodeCommandFromTool((DDiagramElementContainer) on, node));
        } else if (tool instanceof OperationAction action) {
            run(commands().buildOperationActionFromTool(action, List.of(on)));
        } else {
            run(commands().buildGenericToolCommandFromTool(on, (ToolDescription) tool));
        }
    }

    void draw(String name, String from, String to, String... replies) {
        answers.give(replies);
        run(commands().buildCreateEdgeCommandFromTool((EdgeTarget) node(from), (EdgeTarget) node(to),
                (EdgeCreationDescription) tool(name)));
    }

    void reconnect(DEdge line, String oldEnd, String newEnd) {
        run(commands().buildReconnectEdgeCommandFromTool((ReconnectEdgeDescription) tool("reconnect"), line,
                (EdgeTarget) node(oldEnd), (EdgeTarget) node(newEnd)));
    }

    void drop(String occupant, String place) {
        run(commands().buildDropInContainerCommandFromTool((DragAndDropTarget) node(place), node(occupant),
                (ContainerDropDescription) tool("move")));
    }

    void type(DDiagramElement element, String text) {
        run(commands().buildDirectEditLabelFromTool(element, element.getDiagramElementMapping().getLabelDirectEdit(),
                text));
    }

    void toggle(String layer) {
        run(new ChangeLayerActivationCommand(session.getTransactionalEditingDomain(), diagram, diagram.getDescription()
                .getAdditionalLayers().stream().filter(one -> layer.equals(one.getName())).findFirst().orElseThrow(),
                new NullProgressMonitor()));
    }

    Command deletion(DDiagramElement element) {
        return commands().buildDeleteDiagramElement(element);
    }

    void run(Command command) {
        assertTrue(command.canExecute(), "The tool can be used");
        session.getTransactionalEditingDomain().getCommandStack().execute(command);
        SiriusCase.settle();
    }

    private AbstractToolDescription tool(String name) {
        for (Iterator<EObject> all = diagram.getDescription().eAllContents(); all.hasNext();) {
            if (all.next() instanceof AbstractToolDescription tool && name.equals(tool.getName())) {
                return tool;
            }
        }
        throw new AssertionError("No tool " + name);
    }

    private IDiagramCommandFactory commands() {
        return DiagramCommandFactoryService.getInstance().getNewProvider()
                .getCommandFactory(session.getTransactionalEditingDomain());
    }

    private static String name(DDiagramElement element) {
        return element.getTarget() instanceof Node node ? node.getName() : null;
    }
}
