package org.loom.tests;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import org.loom.cli.internal.Main;
import org.loom.cli.internal.Terminal;

/** One run of the command line, in this process. */
public record Cli(int exit, String out, String err) {

    /** Each argument is taken as its text, so paths can be passed as they are. */
    public static Cli run(Object... arguments) {
        return withInput("", arguments);
    }

    public static Cli withInput(String input, Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(Arrays.stream(arguments).map(Object::toString).toList(),
                new Terminal(new BufferedReader(new StringReader(input)), new PrintWriter(out), new PrintWriter(err)));
        return new Cli(exit, out.toString(), err.toString());
    }

    /** Standard output, which must be one JSON object. */
    public JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
