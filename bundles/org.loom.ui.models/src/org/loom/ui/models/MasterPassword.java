package org.loom.ui.models;

import java.util.Optional;
import javax.crypto.spec.PBEKeySpec;

import org.eclipse.equinox.security.storage.provider.IPreferencesContainer;
import org.eclipse.equinox.security.storage.provider.PasswordProvider;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PlatformUI;

/** Unlocks secure storage. It has the lowest priority, so a system keyring is used wherever one is installed. */
public final class MasterPassword extends PasswordProvider {

    @Override
    public PBEKeySpec getPassword(IPreferencesContainer container, int type) {
        boolean fresh = (type & CREATE_NEW_PASSWORD) != 0;
        Optional<String> password = PlatformUI.getWorkbench().getDisplay().syncCall(() -> fresh
                ? ask("Choose a master password. It encrypts your keys, and cannot be recovered.", null)
                        .flatMap(first -> ask("Enter it once more.", first))
                : ask("Enter the master password to unlock your keys.", null));
        return password.isEmpty() ? null : new PBEKeySpec(password.get().toCharArray());
    }

    private static Optional<String> ask(String message, String expected) {
        InputDialog dialog = new InputDialog(PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                "Secure Storage", message, "",
                text -> text.isEmpty() ? "" : expected == null || expected.equals(text) ? null : "They differ.") {
            @Override
            protected int getInputTextStyle() {
                return super.getInputTextStyle() | SWT.PASSWORD;
            }
        };
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }
}
