package org.loom.ui.models;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.loom.api.operations.ModelSetup;
import org.loom.facts.BadInputException;
import org.loom.facts.Numbers;
import org.loom.llm.Models;
import org.loom.llm.Provider;
import org.loom.llm.Role;
import org.loom.llm.Settings;
import org.loom.llm.Settings.Limit;
import org.loom.ui.views.internal.ModelJob;
import org.osgi.service.prefs.BackingStoreException;

/** The provider, its models, the keys, and a test of them. An empty field takes its value from the environment. */
public final class ModelsPage extends PreferencePage implements IWorkbenchPreferencePage {
    static final String ID = "org.loom.ui.models.preferences";
    private static final List<String> PROVIDERS = List.of("", "openai", "anthropic");

    private final Map<String, Text> fields = new LinkedHashMap<>();
    private Combo provider;
    private Text key;
    private Text searchKey;
    private Text result;

    @Override
    public void init(IWorkbench workbench) {
        setDescription("An empty field takes its value from the environment. With no provider, nothing is sent.");
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(4).applyTo(page);
        new Label(page, SWT.NONE).setText("Provider:");
        provider = new Combo(page, SWT.READ_ONLY);
        provider.setItems("As in the environment", "OpenAI-compatible (also Ollama)", "Anthropic");
        provider.select(Math.max(0, PROVIDERS.indexOf(StoredSettings.stored().get(Settings.PROVIDER))));
        GridDataFactory.fillDefaults().span(3, 1).applyTo(provider);
        setting(page, "Address", Settings.BASE_URL, "the vendor's own; for Ollama http://localhost:11434/v1", 3);
        key = field(page, "Key", "type one to keep it in secure storage, for this address", SWT.PASSWORD, 3);
        setting(page, "Model", Settings.MODEL, "for every role that names no other", 3);
        Map.of(Role.EXTRACTION, "Extraction", Role.QUERY, "Queries", Role.WRITING, "Writing", Role.AUDIT, "Audit")
                .entrySet().stream().sorted(Map.Entry.comparingByKey())
                .forEach(role -> setting(page, role.getValue(), role.getKey().variable(), "the model above", 1));
        Map.of(Limit.TIMEOUT, "Time-out (s)", Limit.RETRIES, "Retries", Limit.CONCURRENCY, "Requests at once",
                Limit.MAX_TOKENS, "Tokens in a reply").entrySet().stream().sorted(Map.Entry.comparingByKey())
                .forEach(limit -> setting(page, limit.getValue(), limit.getKey().variable(),
                        Numbers.text(limit.getKey().standard()), 1));
        setting(page, "Own prompts", Settings.PROMPTS, "a folder of files that replace the built-in prompts", 3);
        searchKey = field(page, "Tavily key", "type one to keep it in secure storage, for research", SWT.PASSWORD, 3);
        button(page, "&Test Connection", this::test);
        button(page, "&Forget Stored Keys", () -> {
            Keyring.clear();
            showKeys();
        });
        result = new Text(page, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, true).hint(300, 70).applyTo(result);
        showKeys();
        return page;
    }

    private void showKeys() {
        result.setText("Keys in secure storage: " + Keyring.size() + ". They are never shown.");
    }

    private void setting(Composite page, String label, String variable, String hint, int span) {
        Text text = field(page, label, hint, SWT.NONE, span);
        text.setText(StoredSettings.preferences().get(variable, ""));
        text.setToolTipText(variable);
        fields.put(variable, text);
    }

    private static Text field(Composite page, String label, String hint, int style, int span) {
        new Label(page, SWT.NONE).setText(label + ":");
        Text text = new Text(page, SWT.BORDER | style);
        text.setMessage(hint);
        GridDataFactory.fillDefaults().grab(true, false).span(span, 1).hint(130, SWT.DEFAULT).applyTo(text);
        return text;
    }

    private void button(Composite page, String label, Runnable action) {
        Button button = new Button(page, SWT.PUSH);
        button.setText(label);
        button.addListener(SWT.Selection, event -> succeeds(action));
    }

    private Map<String, String> chosen() {
        Map<String, String> chosen = new HashMap<>();
        fields.forEach((variable, text) -> chosen.put(variable, text.getText().strip()));
        chosen.put(Settings.PROVIDER, PROVIDERS.get(provider.getSelectionIndex()));
        return chosen;
    }

    /** Tries what is on the page, saved or not, and only once, so that a mistake shows at once. */
    private void test() {
        Map<String, String> variables = StoredSettings.merged(System.getenv(), chosen());
        variables.put(Limit.RETRIES.variable(), "0");
        String typed = key.getText();
        if (!typed.isBlank()) {
            variables.put(Settings.API_KEY, typed);
        }
        result.setText("Testing…");
        new ModelJob<>("Testing the connection", result, monitor -> ModelSetup.test(Models.open(
                new Settings(typed.isBlank() ? StoredSettings.withKeys(variables) : variables), monitor)),
                trials -> result.setText(trials.stream().map(trial -> trial.model() + ": "
                        + Objects.toString(trial.error(), "answers.")).collect(Collectors.joining("\n"))),
                result::setText, result::setText).schedule();
    }

    @Override
    public boolean performOk() {
        return provider == null || succeeds(this::save);
    }

    private void save() {
        Map<String, String> variables = StoredSettings.merged(System.getenv(), chosen());
        Arrays.stream(Limit.values()).forEach(new Settings(variables)::number);
        new Settings(variables).address(Provider.OPENAI);
        if (!key.getText().isBlank()) {
            Keyring.put(StoredSettings.address(variables).orElseThrow(
                    () -> new BadInputException("Choose the provider that the key is for.")), key.getText().strip());
        }
        if (!searchKey.getText().isBlank()) {
            Keyring.put(Keyring.SEARCH, searchKey.getText().strip());
        }
        key.setText("");
        searchKey.setText("");
        chosen().forEach(StoredSettings.preferences()::put);
        try {
            StoredSettings.preferences().flush();
        } catch (BackingStoreException e) {
            throw new BadInputException("The preferences could not be saved: " + e.getMessage(), e);
        }
        showKeys();
    }

    private boolean succeeds(Runnable action) {
        try {
            action.run();
            setErrorMessage(null);
            return true;
        } catch (BadInputException wrong) {
            setErrorMessage(wrong.getMessage());
            result.setText(wrong.getMessage());
            return false;
        }
    }

    @Override
    protected void performDefaults() {
        provider.select(0);
        fields.values().forEach(text -> text.setText(""));
    }
}
