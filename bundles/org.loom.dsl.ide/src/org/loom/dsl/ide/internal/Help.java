package org.loom.dsl.ide.internal;

import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;

/** The meanings and the templates of keywords. */
final class Help {

    private static final ResourceBundle MEANINGS = load("keywords");
    private static final ResourceBundle TEMPLATES = load("templates");

    private Help() {
    }

    static Optional<String> meaning(String keyword) {
        return find(MEANINGS, keyword);
    }

    static Optional<String> template(String keyword) {
        return find(TEMPLATES, keyword);
    }

    private static Optional<String> find(ResourceBundle texts, String keyword) {
        return texts.containsKey(keyword) ? Optional.of(texts.getString(keyword)) : Optional.empty();
    }

    private static ResourceBundle load(String name) {
        return ResourceBundle.getBundle(Help.class.getPackageName() + "." + name, Locale.ROOT,
                Help.class.getClassLoader());
    }
}
