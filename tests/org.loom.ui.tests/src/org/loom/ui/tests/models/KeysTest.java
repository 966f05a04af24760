package org.loom.ui.tests.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.junit.jupiter.api.Test;
import org.loom.facts.io.TextFiles;
import org.loom.ui.tests.Controls;
import org.loom.ui.tests.LoopbackModel;
import org.loom.ui.tests.WorkbenchCase;

/** A key that is typed into the preferences reaches its own server, and nothing else. */
class KeysTest extends WorkbenchCase {
    private static final String KEY = "sk-typed-0123456789";

    private static Text field(Control page, String hint) {
        return Controls.all(page, Text.class).filter(text -> text.getMessage().contains(hint)).findFirst()
                .orElseThrow();
    }

    /** Answers so many requests for the master password. */
    private static void unlock(int times) {
        Display.getCurrent().timerExec(50, () -> Stream.of(Display.getCurrent().getShells())
                .filter(shell -> "Secure Storage".equals(shell.getText())).findFirst().ifPresentOrElse(shell -> {
                    if (times > 1) {
                        unlock(times - 1);
                    }
                    Controls.all(shell, Text.class).findFirst().orElseThrow().setText("a master password");
                    Controls.click(shell, IDialogConstants.OK_LABEL);
                }, () -> unlock(times)));
    }

    private static void test(Control page) {
        Controls.click(page, "&Test Connection");
        settle();
        assertTrue(Controls.all(page, Text.class).anyMatch(text -> text.getText().equals("scripted: answers.")));
    }

    @Test
    void itIsEncryptedAndDoesNotFollowAChangeOfAddress() throws IOException {
        PreferenceDialog dialog = PreferencesUtil.createPreferenceDialogOn(null, "org.loom.ui.models.preferences",
                null, null);
        PreferencePage preferences = (PreferencePage) dialog.getSelectedPage();
        Control page = preferences.getControl();
        try (LoopbackModel own = new LoopbackModel(); LoopbackModel other = new LoopbackModel()) {
            own.answer(request -> "{\"ready\": true}");
            other.answer(request -> "{\"ready\": true}");
            Controls.all(page, Combo.class).findFirst().orElseThrow().select(1);
            field(page, "for Ollama").setText(own.address());
            field(page, "for every role").setText("scripted");
            field(page, "for this address").setText(KEY);
            unlock(2);
            assertTrue(preferences.performOk(), preferences::getErrorMessage);
            assertEquals("", field(page, "for this address").getText());

            test(page);
            assertEquals("Bearer " + KEY, own.key());
            field(page, "for Ollama").setText(other.address());
            test(page);
            assertFalse(String.valueOf(other.key()).contains(KEY));
            assertEquals(List.of(), filesWithTheKey());
        } finally {
            Controls.click(page, "&Forget Stored Keys");
            Controls.click(page, "Restore &Defaults");
            preferences.performOk();
            dialog.close();
        }
    }

    /** The keyring of the tests lies in their workspace. */
    private static List<Path> filesWithTheKey() throws IOException {
        Path workspace = Platform.getLocation().toPath();
        assertTrue(Files.readString(workspace.resolve("keyring")).contains("org.loom.ui.models"));
        try (Stream<Path> files = Files.walk(workspace)) {
            return files.filter(Files::isRegularFile)
                    .filter(file -> new String(TextFiles.bytes(file), StandardCharsets.ISO_8859_1).contains(KEY))
                    .toList();
        }
    }
}
