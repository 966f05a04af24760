package org.loom.tests.ingest;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import com.google.gson.JsonParser;
import org.loom.tests.llm.Asked;
import org.loom.tests.llm.Scripted;
import org.loom.tests.llm.ScriptedServer;

/**
 * Scripted replies for the Lambs' "Macbeth". They are model-written fixtures, not the output of a live model. A chunk
 * gets the events whose quotes it holds. Four faults are planted for repair: a misspelt name, an unknown title, a cause
 * that comes after its effect, and a ghost.
 */
public final class MacbethScript {
    /** Name, kind, label, quote, the physics and the consequences. */
    private static final List<String[]> EVENTS = """
            Prophecy|utterance|The witches hail Macbeth as king to be|king that shalt be hereafter|'at':'Heath',\
            'speech':{'speaker':'weird sisters','to':['Macbeth','Banquo'],'says':'Macbeth shall be king.',\
            'truth':'performative'},'because':[{'id':'Fate','necessity':'contributory'}]|\
            'traits':[{'who':'Macbeth','trait':'ambition','step':0.2}]
            Lady persuades|choice|Lady Macbeth shames him into the murder|so chastised his sluggish resolutions|\
            'by':['Lady Macbeth'],'on':['Macbeth'],'because':[{'id':'Prophecy','mechanism':'psychological'}]|\
            'moves':[{'who':'Macbeth','to':'Castle'}]
            Duncan murder|choice|Macbeth kills Duncan|despatched with one stroke of his dagger|\
            'by':['thane of Cawdor'],\
            'on':['Duncan'],'at':'Castle','needs':['Dagger'],'because':[{'id':'LadyPersuades','force':9}]|\
            'statuses':[{'who':'Duncan','status':'dead'}],'traits':[{'who':'Macbeth','trait':'guilt','step':0.6,\
            'inertia':0.4}]
            Sons flee|choice|Malcolm flees to England|sought for refuge in the English court|'by':['Malcolm'],\
            'because':[{'id':'DuncanMurder'},{'id':'Crowned'}]|'moves':[{'who':'Malcolm','to':'England'}]
            Crowned|outcome|Macbeth is crowned|Macbeth as next heir was crowned king|'on':['Macbeth'],\
            'because':[{'id':'SonsFlee'}]|'gains':[{'who':'Macbeth','object':'Crown'}]
            Banquo murder|choice|Macbeth has Banquo killed|beset by murderers appointed by Macbeth|'by':['Macbeth'],\
            'on':['Banqwo'],'because':[{'id':'Crowned'}]|'statuses':[{'who':'Banquo','status':'dead'}]
            Banquet|outcome|Macbeth holds a feast for his thanes|Macbeth discoursed freely with his thanes and nobles|\
            'by':['Macbeth'],'at':'Palace'|'moves':[{'who':'Macbeth','to':'Palace'}]
            Ghost appears|outcome|Banquo's ghost takes Macbeth's chair|entered the room and placed himself|\
            'by':['Banquo'],'on':['Macbeth'],'because':[{'id':'BanquoMurder'},{'id':'Banquet'}]|\
            'traits':[{'who':'Macbeth','trait':'Paranoia','step':0.5}]
            Family slain|choice|Macbeth kills Macduff's family|put his wife and children, whom the thane had left|\
            'by':['Macbeth'],'on':['Thane of Fife'],'because':[{'id':'Crowned'}]|\
            'traits':[{'who':'Macbeth','trait':'paranoia','step':0.2}]
            Wood moves|revelation|Macbeth hears that Birnam wood moves|to his thinking the wood began to move|\
            'on':['Macbeth']|'beliefs':[{'who':'Macbeth','belief':{'about':'Witches','text':'The spirits lied',\
            'confidence':0.6}}]
            Boughs cut|choice|Malcolm hides his army behind boughs|instructed his soldiers to hew down|\
            'by':['Malcolm'],'before':'WoodMoves','explains':[{'id':'WoodMoves'}],'because':[{'id':'SonsFlee'}]|\
            'moves':[]
            Macbeth slain|outcome|Macduff kills Macbeth|in the end overcame him|'by':['Macduff'],'on':['Macbeth'],\
            'because':[{'id':'FamilySlain'},{'id':'BoughsCut'}]|'statuses':[{'who':'Macbeth','status':'dead'}]
            """.lines().map(line -> line.split("\\|")).toList();

    private MacbethScript() {
    }

    /** A reply in JSON that is written with single quotes. */
    public static Scripted json(String text) {
        return Scripted.say(JsonParser.parseString(text).toString());
    }

    public static ScriptedServer on(ScriptedServer server) {
        return ontology(server).on("ingest-scaffold", asked -> scaffold(told(asked).map(event -> "{'name':'" + event[0]
                + "','kind':'" + event[1] + "','label':\"" + event[2] + "\",'quote':'" + event[3] + "'}")
                .collect(Collectors.joining(",")), ""))
                .on("ingest-physics", asked -> specialist(asked, 4))
                .on("ingest-consequences", asked -> specialist(asked, 5))
                .on("ingest-social", asked -> json(!asked.data("events").contains("BanquoMurder") ? "{}" : """
                        {'relationships':[{'from':'Macbeth','toward':'Banquo','axis':'affinity','value':0.6}],
                         'shifts':[{'event':'BanquoMurder','from':'Macbeth','toward':'Banquo','axis':'affinity',
                                    'step':-0.9}]}"""))
                .on("ingest-repair", asked -> json(asked.data("problems").lines().map(line -> "{'problem':"
                        + line.split("\\.")[0] + (line.contains("Fife") ? ",'action':'means','value':'Macduff'}"
                                : line.contains("accept") ? ",'action':'accept','value':'He is a ghost.'}"
                                : ",'action':'drop'}")).collect(Collectors.joining(",", "{'fixes':[", "]}"))));
    }

    /** A scaffold with these events and newcomers. */
    public static Scripted scaffold(String events, String newcomers) {
        return json("{'who':'Scripted','what':'Scripted','where':'Scripted','when':'Scripted','why':'Scripted',"
                + "'how':'Scripted','events':[" + events + "],'newcomers':[" + newcomers + "]}");
    }

    private static Stream<String[]> told(Asked asked) {
        return EVENTS.stream().filter(event -> asked.data("passage").contains(event[3]));
    }

    private static Scripted specialist(Asked asked, int column) {
        return json(told(asked).map(event -> "{'event':'" + event[0] + "'," + event[column] + "}")
                .collect(Collectors.joining(",", "{'events':[", "]}")));
    }

    private static ScriptedServer ontology(ScriptedServer server) {
        return server.on("ingest-locations", json("""
                {'locations':[{'name':'the heath','description':'Blasted ground','ambient':[{'name':'uncanny',
                  'value':0.9}]},{'name':'Castle','description':'Home of the Macbeths'},
                  {'name':'Palace','description':'Seat of the king'},{'name':'England','description':'A refuge'}],
                 'paths':[{'from':'Heath','to':'Castle'},{'from':'Castle','to':'Heath'},{'from':'Castle','to':'Palace'},
                  {'from':'Castle','to':'England'}]}"""))
                .on("ingest-characters", json("""
                        {'characters':[{'name':'Macbeth','description':'A general','at':'Heath','traits':[
                          {'name':'ambition','value':0.6,'inertia':0.5},{'name':'guilt','value':0.1,'inertia':0.25}]},
                         {'name':'Lady Macbeth','description':'His wife','at':'Castle'},
                         {'name':'Duncan','description':'King of Scotland','at':'Castle'},
                         {'name':'Banquo','description':'A general','at':'Heath'},
                         {'name':'Malcolm','description':'The heir','at':'Castle'},
                         {'name':'Macduff','description':'A thane'},{'name':'the witches','description':'Seers',
                          'at':'Heath'},{'name':'the weird sisters','description':'Three figures'}]}"""))
                .on("ingest-objects", json("""
                        {'objects':[{'name':'dagger','description':'','owner':'Macbeth','affords':['kill']},
                         {'name':'Crown','description':'Of Scotland','owner':'Duncan'}]}"""))
                .on("ingest-world-traits", json("{'world_traits':[{'name':'Fate','description':'What is foretold "
                        + "comes to pass','magnitude':0.8}]}"))
                .on("ingest-aliases", json("{'aliases':[{'name':'thane of Cawdor','means':'Macbeth'},"
                        + "{'name':'the weird sisters','means':'Witches'}]}"))
                .on("ingest-style", json("{'title':'Macbeth','form':'synopsis','density':'moderate',"
                        + "'voice':'Third person, past tense'}"));
    }
}
