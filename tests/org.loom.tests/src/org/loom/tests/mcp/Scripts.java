package org.loom.tests.mcp;

import static org.loom.tests.ingest.MacbethScript.json;

import org.loom.tests.ingest.MacbethScript;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/** A scripted reply for every task that a tool can set a model or the search service. No live model is behind them. */
public final class Scripts {
    /** Prose in which the script finds one event. */
    public static final String PASSAGE = "At dawn the lamp went out, and nobody lit it again.";

    private Scripts() {
    }

    public static ScriptedServer on(ScriptedServer server) {
        return MacbethScript.on(server)
                .on("ingest-scaffold", MacbethScript.scaffold(
                        "{'name':'Dark','kind':'outcome','label':'The lamp goes out','quote':'the lamp went out'}", ""))
                .on("ingest-physics", json("{'events':[{'event':'Dark'}]}"))
                .on("ingest-consequences", json("{'events':[{'event':'Dark'}]}"))
                .on("render", Scripted.say(Agent.SCENE)).on("claims", Scripted.say(Agent.claims("OdaSigns")))
                .on("parse-query", json("{'type':'observation','scene':'OdaSigns'}"))
                .on("answer", json("{'answerable':true,'answer':'Scripted.','confidence':0.5,"
                        + "'evidence_node_ids':['OdaSigns']}"))
                .on("search", Scripted.raw(200, """
                        {"results": [{"title": "T", "url": "https://example.org/salt", "content": "Scripted."}]}"""))
                .on("condense-research", json("{'summary':'Scripted gist.','confidence':'high','source':1}"));
    }
}
