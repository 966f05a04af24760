package org.loom.tests.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.loom.dsl.LoomFiles;
import org.loom.dsl.internal.syntax.Vocabulary;
import org.loom.facts.Source;
import org.loom.facts.check.Check;
import org.loom.facts.check.Finding;
import org.loom.facts.check.Reading;
import org.loom.facts.check.Subject;
import org.loom.facts.check.Validation;

/** Holds docs/language.md to the language. */
class ReferenceTest {

    @ParameterizedTest
    @MethodSource("org.loom.tests.dsl.Samples#ofTheReference")
    void everySampleIsASoundWorldInTheStandardLayout(Source sample) {
        Reading reading = LoomFiles.read(sample.file(), sample.text());
        assertEquals(List.of(), Validation.run(reading, new Subject(reading.facts()), EnumSet.allOf(Check.Stage.class))
                .stream().filter(Finding::isError).toList());
        assertEquals(sample.text(), LoomFiles.format(sample.file(), sample.text()));
    }

    @Test
    void everyKeywordIsDescribed() {
        Set<String> words = Set.copyOf(List.of(Samples.reference().split("\\W+")));
        assertEquals(List.of(), Vocabulary.KEYWORDS.stream().filter(keyword -> !words.contains(keyword))
                .filter(keyword -> !"null".equals(keyword)).toList());
    }
}
