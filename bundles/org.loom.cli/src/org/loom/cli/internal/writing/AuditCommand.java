package org.loom.cli.internal.writing;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;
import org.loom.api.World;
import org.loom.api.operations.Auditing;
import org.loom.api.operations.SceneRequest;
import org.loom.api.operations.Scenes;
import org.loom.cli.internal.Answer;
import org.loom.cli.internal.LoomCommand;
import org.loom.cli.internal.Page;
import org.loom.cli.internal.models.TerminalMonitor;
import org.loom.facts.io.TextFiles;
import org.loom.writing.Audit;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Holds a text to its world. */
@Command(name = "audit", description = "Check a chapter against the world: miracle steps, forbidden events, leaked "
        + "secrets, traits, affect and style.", footer = { "", "Exit 0: it passed. Exit 1: it failed, or could not be "
        + "audited whole." })
final class AuditCommand extends LoomCommand {
    @Parameters(index = "0", paramLabel = "WORLD", description = "A .loom or .json file.")
    private Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "PROSE", description = "A text file.")
    private Path prose = Path.of("");

    @Mixin
    private SceneOptions scene = new SceneOptions();

    @Option(names = "--claims", paramLabel = "FILE", description = "Judge these claims, as JSON, and call no model.")
    private @Nullable Path claims;

    @Option(names = "--guide", description = "Say how to write the claims for this prose, and judge nothing.")
    private boolean guide;

    @Option(names = "--no-model", description = "Run only the checks that need no model, and exit by them alone.")
    private boolean offline;

    @Override
    protected Answer run(Context context) {
        World world = context.open(file);
        SceneRequest request = scene.frame(scene.request(world), null, "");
        String text = TextFiles.read(prose).text();
        Path stated = claims;
        if (guide) {
            Scenes.ClaimGuide how = Scenes.claimGuide(world, request, text);
            return Answer.done(how, () -> how.instructions() + "\n\n" + how.schema() + "\n\n" + how.catalogue() + "\n");
        }
        Audit audit = stated != null
                ? Auditing.audit(world, request, text, Auditing.claims(TextFiles.read(stated).text()))
                : offline ? Auditing.auditWords(world, request, text)
                        : Auditing.audit(world, request, text, TerminalMonitor.models(context));
        boolean fine = audit.passed() || offline && audit.verdict() == Audit.Verdict.INCOMPLETE;
        return new Answer(fine ? Answer.DONE : Answer.FAILED, audit, () -> {
            Page page = new Page();
            AuditText.write(page, audit, prose.toString());
            return (audit.whole() || offline || audit.judgeError() != null ? page
                    : page.line(NarrationText.NO_MODEL + " Or state the claims yourself: see --guide.")).toString();
        });
    }
}
