package org.loom.api.operations;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.loom.causal.Intervention;
import org.loom.causal.calculus.Term;
import org.loom.facts.BadInputException;
import org.loom.facts.NodeKind;
import org.loom.story.Moment;
import org.loom.story.Story;

/** Reads the terms of a question of independence: {@code NODE.part@TIME[KEY=VALUE,...]}, all but the node optional. */
final class Terms {
    private static final Pattern AXIS = Pattern.compile("REL::(.+?)::(.+)::(\\w+)");
    private static final Pattern ITEM = Pattern.compile("(?:\"[^\"]*+\"|[^,])++");

    private Terms() {
    }

    static Term parse(Story story, String written) {
        String text = written.strip();
        int open = story.find(text).isPresent() ? -1 : text.indexOf('[');
        if (open == 0 || text.isEmpty() || open > 0 && !text.endsWith("]")) {
            throw new BadInputException("'" + written + "' is no term. Write ID, or ID[X=true,W=false].");
        }
        List<Intervention> world = open < 0 ? List.of() : world(story, text, open);
        String head = (open < 0 ? text : text.substring(0, open)).strip();
        int at = story.find(head).isPresent() ? -1 : head.lastIndexOf('@');
        Moment moment = at < 0 ? null : moment(story, head.substring(at + 1));
        String name = at < 0 ? head : head.substring(0, at);
        Matcher axis = AXIS.matcher(name);
        if (axis.matches()) {
            return new Term(story.entity(axis.group(1)).id(),
                    "relationships." + story.entity(axis.group(2)).id() + "." + axis.group(3), moment, world);
        }
        // An id may hold dots, so the longest one that fits is taken.
        int end = name.length();
        while (story.find(name.substring(0, end)).isEmpty() && name.lastIndexOf('.', end - 1) > 0) {
            end = name.lastIndexOf('.', end - 1);
        }
        return new Term(story.resolve(name.substring(0, end)).id(), end == name.length() ? "" : name.substring(end + 1),
                moment, world);
    }

    private static List<Intervention> world(Story story, String text, int open) {
        List<String> keys = ITEM.matcher(text.substring(open + 1, text.length() - 1)).results()
                .map(item -> item.group().strip()).filter(item -> !item.isEmpty()).toList();
        try {
            return DoKeys.parse(story, keys);
        } catch (BadInputException bad) {
            throw new BadInputException(
                    "In " + text + ": " + String.valueOf(bad.getMessage()).replaceFirst("^--do ", ""), bad);
        }
    }

    private static Moment moment(Story story, String at) {
        if (story.is(at, NodeKind.EVENT) || !List.of("start", "end").contains(at)) {
            return States.moment(story, at);
        }
        return "start".equals(at) ? Moment.START : Moment.END;
    }
}
