package org.loom.tests.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.loom.model.LoomPackage;

class JavaApiTest {
    private static final Pattern OWN_TYPE = Pattern.compile("org\\.loom\\.[\\w.$]+");
    private static final Set<String> IMPLIED = Set.of("equals", "hashCode", "toString", "values", "valueOf");

    @Test
    void whatWasPromisedIsOffered() throws IOException, ClassNotFoundException {
        // EMF's table of the schema has a dozen members for each feature, which follow from the feature.
        Promised.assertKept("java.txt", JavaApi.types().stream()
                .filter(type -> type.getNestHost() != LoomPackage.class).flatMap(JavaApiTest::lines)
                .map(line -> line.replaceAll("\\b(java\\.(lang|util)|org\\.loom)\\.", "")).toList());
    }

    @Test
    void nothingOfferedNeedsAnInternalType() throws IOException, ClassNotFoundException {
        List<Class<?>> types = JavaApi.types();
        Set<String> offered = types.stream().map(Class::getName).collect(Collectors.toSet());

        assertEquals(List.of(), types.stream().flatMap(JavaApiTest::lines).filter(line -> OWN_TYPE.matcher(line)
                .results().map(MatchResult::group).anyMatch(name -> !offered.contains(name))).toList());
    }

    private static Stream<String> lines(Class<?> type) {
        return Stream.of(Stream.of(type.getName()),
                Stream.of(type.getGenericInterfaces()).map(parent -> type.getName() + " is " + parent.getTypeName()),
                JavaApi.members(type).stream().filter(member -> !IMPLIED.contains(member.getName()))
                        .filter(member -> !isEmfConstant(member))
                        .map(member -> type.getName() + " " + signature(member))).flatMap(lines -> lines);
    }

    private static boolean isEmfConstant(Member member) {
        return member instanceof Field && member.getName().endsWith("_VALUE");
    }

    private static String signature(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
        if (member instanceof Field field) {
            return (field.getName() + ": " + field.getGenericType().getTypeName() + " " + modifiers).strip();
        }
        String parameters = Stream.of(((Executable) member).getGenericParameterTypes()).map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
        return member instanceof Method method ? (method.getName() + parameters + ": "
                + method.getGenericReturnType().getTypeName() + " " + modifiers).strip() : "new" + parameters;
    }
}
