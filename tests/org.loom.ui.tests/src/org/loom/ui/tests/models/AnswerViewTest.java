package org.loom.ui.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;

import com.sun.net.httpserver.HttpServer;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.loom.ui.tests.WorkbenchCase;
import org.loom.ui.world.CurrentWorld;

/** From the preferences through LangChain4j under OSGi to the view, with a scripted reply from a loopback server. */
class AnswerViewTest extends WorkbenchCase {
    private static final String REPLY = """
            {"choices": [{"finish_reason": "stop", "message": {"role": "assistant", "content": "%s"}}]}""".formatted(
            "{'type': 'counterfactual', 'interventions': [{'node': 'Hides', 'value': 'false'}]}".replace("'", "\\\""));

    @Test
    void showsAWhatIfUntilTheWorldChanges() throws IOException, PartInitException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        server.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, REPLY.length());
            exchange.getResponseBody().write(REPLY.getBytes(StandardCharsets.UTF_8));
            exchange.close();
        });
        server.start();
        Map<String, String> chosen = Map.of("LOOM_BASE_URL", "http://127.0.0.1:" + server.getAddress().getPort(),
                "LOOM_PROVIDER", "openai", "LOOM_MODEL", "scripted");
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.loom.ui.models");
        chosen.forEach(preferences::put);
        try {
            Path file = write("w.loom", "outcome Hides\noutcome Found { because Hides }\n");
            ITextEditor editor = open(file);
            await("the world", () -> CurrentWorld.get().filter(state -> state.contains(file)).isPresent());
            editor.getSite().getPage().showView("org.loom.ui.models.answer");
            Text input = all(editor.getSite().getShell()).filter(Text.class::isInstance).map(Text.class::cast)
                    .filter(text -> text.getMessage().startsWith("Ask a question")).findFirst().orElseThrow();
            Table table = all(input.getParent().getParent()).filter(Table.class::isInstance).map(Table.class::cast)
                    .findFirst().orElseThrow();
            input.setText("What if nothing were hidden?");
            input.notifyListeners(SWT.DefaultSelection, null);
            await("the answer", () -> table.getItemCount() == 2);
            assertEquals("Found", table.getItem(1).getText(1));
            replace(editor, "Found", "Seen");
            await("the answer to go", () -> table.getItemCount() == 0);
        } finally {
            chosen.keySet().forEach(preferences::remove);
            server.stop(0);
        }
    }

    private static Stream<Control> all(Control control) {
        return Stream.concat(Stream.of(control), control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(AnswerViewTest::all) : Stream.empty());
    }
}
