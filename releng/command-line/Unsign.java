import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.zip.Deflater;

/**
 * Copies the jars of one folder to another, uncompressed and without their signatures: class-data sharing leaves out
 * the classes of signed jars, and checking the signatures would slow every start.
 */
public final class Unsign {
    private static final Pattern LEFT_OUT = Pattern.compile("META-INF/(MANIFEST\\.MF|[^/]*\\.(SF|RSA|DSA|EC))");

    private Unsign() {
    }

    public static void main(String[] folders) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(folders[0]), "*.jar")) {
            for (Path jar : jars) {
                copy(jar, Path.of(folders[1]).resolve(jar.getFileName()));
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        try (JarFile jar = new JarFile(from.toFile(), false)) {
            Manifest manifest = jar.getManifest();
            manifest.getEntries().clear();
            try (var out = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(to)), manifest)) {
                out.setLevel(Deflater.NO_COMPRESSION);
                for (JarEntry entry : Collections.list(jar.entries())) {
                    if (!LEFT_OUT.matcher(entry.getName()).matches()) {
                        out.putNextEntry(new JarEntry(entry.getName()));
                        try (InputStream in = jar.getInputStream(entry)) {
                            in.transferTo(out);
                        }
                    }
                }
            }
        }
    }
}
