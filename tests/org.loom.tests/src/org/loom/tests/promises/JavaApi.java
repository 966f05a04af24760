package org.loom.tests.promises;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Manifest;
import java.util.stream.Stream;

import org.loom.facts.Internal;
import org.loom.tests.Worlds;

/** Finds what the bundles offer to Java programs, by the rules of the page on architecture. */
final class JavaApi {
    private JavaApi() {
    }

    static List<Class<?>> types() throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        for (Path bundle : files(Worlds.root().resolve("bundles"))) {
            for (String name : openPackages(bundle.resolve("META-INF/MANIFEST.MF"))) {
                // The schema is all generated. Elsewhere, generated classes are only the bases of written ones.
                Path folder = bundle.resolve("org.loom.model".equals(name) ? "src-gen" : "src")
                        .resolve(name.replace('.', '/'));
                for (Path file : files(folder)) {
                    String source = file.getFileName().toString();
                    if (source.matches("\\w+\\.java")) {
                        add(Class.forName(name + "." + source.replace(".java", "")), types);
                    }
                }
            }
        }
        return types;
    }

    /** A record may gain components, so its constructors are no API. */
    static List<Member> members(Class<?> type) {
        return Stream.<Member[]>of(type.getDeclaredFields(), type.getDeclaredMethods(),
                type.isRecord() ? new Member[0] : type.getDeclaredConstructors()).flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic()
                        && !((AnnotatedElement) member).isAnnotationPresent(Internal.class)).toList();
    }

    private static void add(Class<?> type, List<Class<?>> types) {
        if (Modifier.isPublic(type.getModifiers()) && !type.isAnnotationPresent(Internal.class)) {
            types.add(type);
            Stream.of(type.getDeclaredClasses()).forEach(inner -> add(inner, types));
        }
    }

    private static List<String> openPackages(Path manifest) throws IOException {
        if (!Files.exists(manifest)) {
            return List.of();
        }
        try (InputStream in = Files.newInputStream(manifest)) {
            String exports = new Manifest(in).getMainAttributes().getValue("Export-Package");
            return Stream.of(Objects.toString(exports, "").replaceAll("\"[^\"]*\"", "").split(","))
                    .filter(export -> !export.isEmpty() && !export.contains(";x-")).toList();
        }
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> !file.getFileName().toString().startsWith(".")).toList();
        }
    }
}
