package org.loom.cli.internal;

import java.util.List;

import org.loom.api.operations.CheckReport;
import org.loom.api.operations.ResultJson;

/** How a call ended. */
public sealed interface Reply {

    int exit();

    void print(Terminal terminal);

    /** The command ran. */
    record Answered(Answer answer, boolean json) implements Reply {
        @Override
        public int exit() {
            return answer.exit();
        }

        @Override
        public void print(Terminal terminal) {
            terminal.out().print(json ? ResultJson.indented(answer.result()) + "\n" : answer.text().get());
        }
    }

    /** The command could not run. */
    record Refused(int exit, String error, List<CheckReport.Issue> issues, boolean json) implements Reply {

        /** What {@code --json} prints in place of a result. */
        public record Refusal(int exit, String error, List<CheckReport.Issue> issues) {
        }

        public Refusal refusal() {
            return new Refusal(exit, error, issues);
        }

        @Override
        public void print(Terminal terminal) {
            terminal.err().print(error + "\n");
            if (json) {
                terminal.out().print(ResultJson.indented(refusal()) + "\n");
            }
        }
    }

    /** Help or the version was asked for. */
    record Told(int exit, String text) implements Reply {
        @Override
        public void print(Terminal terminal) {
            terminal.out().print(text);
        }
    }
}
