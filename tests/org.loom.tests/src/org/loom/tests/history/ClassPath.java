package org.loom.tests.history;

import java.io.File;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** The class path on which another process finds what this one has. */
public final class ClassPath {
    private ClassPath() {
    }

    public static String flat() {
        Bundle own = FrameworkUtil.getBundle(ClassPath.class);
        if (own == null) {
            return System.getProperty("java.class.path");
        }
        // A bundle of the build is a project folder, whose classes lie further down.
        return Stream.of(own.getBundleContext().getBundles()).map(bundle -> bundle.adapt(File.class))
                .filter(Objects::nonNull).flatMap(file -> Stream.of(file, new File(file, "target/classes")))
                .filter(File::exists).map(File::getPath).collect(Collectors.joining(File.pathSeparator));
    }
}
