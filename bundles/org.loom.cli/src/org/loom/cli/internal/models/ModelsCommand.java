package org.loom.cli.internal.models;

import java.util.List;
import java.util.Locale;
import java.util.Objects;

import org.loom.api.operations.ModelSetup;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.llm.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows the settings for language models, and tries them. */
@Command(name = "models", description = "Show which language models are set, or test the connection.",
        footer = { "", "Set LOOM_PROVIDER (openai or anthropic), LOOM_MODEL, and a key or LOOM_BASE_URL.",
            "docs/models.md has every setting." })
final class ModelsCommand extends LoomCommand {
    @Option(names = "--test", description = "Send each model one tiny request. Exit 1 if one fails.")
    private boolean test;

    private record Result(ModelSetup.Setup setup, List<ModelSetup.Trial> trials) {
    }

    @Override
    protected Answer run(Context context) {
        Result result = new Result(ModelSetup.of(Settings.current()),
                test ? ModelSetup.test(TerminalMonitor.models(context)) : List.of());
        return new Answer(result.trials().stream().allMatch(trial -> trial.error() == null) ? Answer.DONE
                : Answer.FAILED, result, () -> text(result));
    }

    private static String text(Result result) {
        ModelSetup.Setup setup = result.setup();
        Page page = new Page();
        if (setup.provider() == null) {
            page.line("No language model is set, so none is ever called. loom models --help says how to set one.");
        } else {
            page.line("Provider " + setup.provider() + " at " + setup.address()
                    + (setup.hasKey() ? ", with a key." : ", with no key."));
            page.section("Models", Page.columns(setup.models().stream().map(each -> List.of(
                    each.role().name().toLowerCase(Locale.ROOT), Objects.toString(each.model(), "not set"))).toList()));
            page.section("Test", result.trials().stream()
                    .map(trial -> trial.model() + ": " + Objects.toString(trial.error(), "answers.")).toList());
        }
        return page.line("").line(setup.research() ? "Research has a key."
                : "Research is off: " + Settings.SEARCH_KEY + " is not set.").toString();
    }
}
