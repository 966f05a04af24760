package org.loom.ui.diagram.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.loom.api.operations.Cursor;
import org.loom.diagram.internal.content.DiagramEdge;
import org.loom.diagram.internal.content.DiagramNode;
import org.loom.edit.Edit;
import org.loom.edit.Target;
import org.loom.facts.EventFact;
import org.loom.facts.NodeFact;
import org.loom.facts.Origin;
import org.loom.ui.diagram.internal.canvas.DiagramCanvas;
import org.loom.ui.diagram.internal.session.Author;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.views.focus.SharedFocus;
import org.loom.ui.world.WorldEditors;

/** The workbench's commands in a diagram, and its context menu. */
final class Commands {
    private final IWorkbenchPartSite site;
    private final Session session;
    private final DiagramCanvas canvas;
    private final IAction undo;
    private final IAction redo;
    private final IAction rename;
    private final IAction delete;

    Commands(IWorkbenchPartSite site, Session session, DiagramCanvas canvas) {
        this.site = site;
        this.session = session;
        this.canvas = canvas;
        undo = handle(IWorkbenchCommandConstants.EDIT_UNDO,
                new UndoActionHandler(site, session.documents().undoContext()));
        redo = handle(IWorkbenchCommandConstants.EDIT_REDO,
                new RedoActionHandler(site, session.documents().undoContext()));
        rename = handle(IWorkbenchCommandConstants.FILE_RENAME, action("Rename", canvas.gestures().drawing()::rename));
        delete = handle(IWorkbenchCommandConstants.EDIT_DELETE, action("Delete", this::delete));
        handle(IWorkbenchCommandConstants.EDIT_SELECT_ALL, action("Select All", this::selectAll));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        canvas.control().setMenu(menu.createContextMenu(canvas.control()));
        canvas.control().addListener(SWT.Dispose, event -> menu.dispose());
    }

    private IAction handle(String command, IAction action) {
        action.setActionDefinitionId(command);
        site.getService(IHandlerService.class).activateHandler(command, new ActionHandler(action));
        return action;
    }

    private static IAction action(String text, Runnable work) {
        return new Action(text) {
            @Override
            public void run() {
                work.run();
            }
        };
    }

    private void delete() {
        if (!session.selection().isEmpty() && !canvas.gestures().drawing().isTyping()) {
            new Author(session).perform(new Edit.Delete(session.selection()));
        }
    }

    private void selectAll() {
        if (canvas.control().getDisplay().getFocusControl() instanceof Text field) {
            field.selectAll();
        } else {
            session.select(session.picture().stream().flatMap(picture -> picture.diagram().hosts().stream())
                    .map(DiagramNode::id).filter(id -> !id.equals(DiagramNode.NOWHERE)).map(Target::of).toList());
        }
    }

    private void fill(IMenuManager menu) {
        menu.add(undo);
        menu.add(redo);
        menu.add(new Separator());
        if (session.selection().isEmpty()) {
            return;
        }
        Target first = session.selection().get(0);
        Optional<NodeFact> node = session.selection().size() == 1 && first instanceof Target.Named named
                ? session.story().flatMap(story -> story.find(named.name())) : Optional.empty();
        if (node.isPresent()) {
            menu.add(action("Edit the Label\tEnter", canvas.gestures().drawing()::retitle));
            menu.add(rename);
        }
        menu.add(delete);
        menu.add(new Separator());
        node.map(NodeFact::nameOrigin).or(() -> origin(first))
                .ifPresent(origin -> menu.add(action("Show in the Text", () -> WorldEditors.reveal(origin))));
        menu.add(action("Properties", () -> OpenHandler.showProperties(site.getPage(), IWorkbenchPage.VIEW_ACTIVATE)));
        menu.add(action("Focus on This",
                () -> session.show(session.query().around(session.selectedNames(), session.query().hops()))));
        if (node.orElse(null) instanceof EventFact event) {
            menu.add(new Separator());
            menu.add(action("Move the Time Cursor Here", () -> SharedFocus.moveTo(Cursor.after(event))));
            for (String command : List.of(SharedFocus.WHAT_IF_NOT, SharedFocus.WHY)) {
                if (site.getService(ICommandService.class).getCommand(command).isDefined()) {
                    menu.add(new CommandContributionItem(new CommandContributionItemParameter(site, null, command,
                            CommandContributionItem.STYLE_PUSH)));
                }
            }
        }
    }

    private Optional<Origin> origin(Target target) {
        return session.picture().stream().flatMap(picture -> picture.diagram().edges().stream())
                .filter(edge -> target instanceof Target.Line line
                        && Objects.equals(line.connection(), edge.connection()))
                .map(DiagramEdge::origin).findFirst();
    }
}
