package org.loom.ui.tests.diagram;

import java.util.stream.Stream;

import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.loom.diagram.Spot;
import org.loom.diagram.internal.layout.Picture;
import org.loom.ui.diagram.internal.DiagramEditor;
import org.loom.ui.diagram.internal.OpenHandler;
import org.loom.ui.diagram.internal.session.Session;
import org.loom.ui.internal.LoomUi;
import org.loom.ui.tests.WorkbenchCase;

/** Works a diagram editor with the events of a mouse and a keyboard. */
abstract class DiagramCase extends WorkbenchCase {
    protected static final String STORY = """
            // A header.
            location House
            location Ferry
            path House <-> Ferry
            entity Oda { at House }   // the clerk
            entity Bram { at Ferry }

            choice Hides time 10 { by Bram }
            choice Signs time 20 { by Oda  because Hides  then Oda is at Ferry }
            possible choice Looks time 21 { when not Signs }
            outcome Found time 30 { because Signs }
            """;

    protected ITextEditor textEditor;
    protected DiagramEditor editor;
    protected Session session;

    protected void draw(String text) {
        textEditor = open(write("w.loom", text));
        openDiagram();
    }

    protected void openDiagram() {
        editor = OpenHandler.open(folder.resolve("w.loom")).orElseThrow();
        session = editor.session();
        settle();
    }

    protected String text() {
        return text(textEditor);
    }

    protected Picture picture() {
        return session.picture().orElseThrow();
    }

    protected Spot centre(String id) {
        return picture().box(id).centre();
    }

    /** Presses a button of the view bar or the palette. */
    protected void press(String button) {
        items(editor.canvas().control().getParent().getParent()).filter(item -> item.getText().strip()
                .equals(button))
                .findFirst().orElseThrow().notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private static Stream<ToolItem> items(Composite parent) {
        return Stream.of(parent.getChildren()).filter(ToolBar.class::isInstance)
                .flatMap(bar -> Stream.of(((ToolBar) bar).getItems()));
    }

    protected void click(Spot spot) {
        drag(spot, spot);
    }

    protected void drag(Spot from, Spot to) {
        Point start = editor.canvas().viewport().pixel(from);
        Point end = editor.canvas().viewport().pixel(to);
        mouse(SWT.MouseDown, start);
        mouse(SWT.MouseMove, end);
        mouse(SWT.MouseUp, end);
        settle();
    }

    private void mouse(int type, Point at) {
        Event event = new Event();
        event.button = type == SWT.MouseMove ? 0 : 1;
        event.x = at.x;
        event.y = at.y;
        editor.canvas().control().notifyListeners(type, event);
    }

    /** Fills in the field that is open on the canvas, and presses Enter. */
    protected void type(String words) {
        Text field = (Text) editor.canvas().control().getChildren()[0];
        field.setText(words);
        Event enter = new Event();
        enter.detail = SWT.TRAVERSE_RETURN;
        field.notifyListeners(SWT.Traverse, enter);
        settle();
    }

    /** Runs a command of the workbench, as its key does in that editor. */
    protected static void command(IEditorPart part, String id) {
        LoomUi.page().activate(part);
        settle();
        try {
            part.getSite().getService(IHandlerService.class).executeCommand(id, null);
        } catch (CommandException e) {
            throw new AssertionError(id, e);
        }
        settle();
    }

    protected void undo() {
        command(editor, IWorkbenchCommandConstants.EDIT_UNDO);
    }

    protected void delete() {
        command(editor, IWorkbenchCommandConstants.EDIT_DELETE);
    }

    protected void rename(String name, String newName) {
        click(centre(name));
        command(editor, IWorkbenchCommandConstants.FILE_RENAME);
        type(newName);
    }
}
