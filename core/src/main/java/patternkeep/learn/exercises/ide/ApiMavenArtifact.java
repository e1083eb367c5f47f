package patternkeep.learn.exercises.ide;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.usercode.bytecode.AllowedClasses;

/** The game's API as a Maven artifact: a jar of its classes, a jar of their sources, and a POM. */
final class ApiMavenArtifact {
    private static final String POM = """
            <project xmlns="http://maven.apache.org/POM/4.0.0">
              <modelVersion>4.0.0</modelVersion>
              <groupId>patternkeep</groupId>
              <artifactId>patternkeep-api</artifactId>
              <version>%s</version>
            </project>
            """;

    /** Every entry has this time, so that the same classes always give the same jar. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final byte[] classesJar;
    private final byte[] sourcesJar;

    ApiMavenArtifact() {
        LensClassAndSourceReader game = LensClassAndSourceReader.ofGame();
        SortedMap<String, byte[]> classes = new TreeMap<>();
        SortedMap<String, byte[]> sources = new TreeMap<>();
        for (Class<?> type : AllowedClasses.ofGame()) {
            for (Class<?> member : type.getNestMembers()) {
                String classFile = pathOf(member) + ".class";
                classes.put(classFile, game.read(classFile).orElseThrow());
            }
            String sourceFile = pathOf(type.getNestHost()) + ".java";
            game.read("sources/" + sourceFile).ifPresent(source -> sources.put(sourceFile, source));
        }
        classesJar = zip(classes);
        sourcesJar = zip(sources);
    }

    /** Maven keeps a copy of each version for ever. So the version is a hash, and changes whenever the API does. */
    String version() {
        return "1-" + sha1(classesJar, sourcesJar).substring(0, 10);
    }

    /** The files, by their path in a Maven repository. */
    SortedMap<String, byte[]> repositoryFiles() {
        String version = version();
        String start = "patternkeep/patternkeep-api/" + version + "/patternkeep-api-" + version;
        SortedMap<String, byte[]> files = new TreeMap<>();
        Map.of(".jar", classesJar, "-sources.jar", sourcesJar, ".pom", utf8(POM.formatted(version)))
                .forEach((end, bytes) -> {
                    files.put(start + end, bytes);
                    // Maven warns about a file that has no checksum.
                    files.put(start + end + ".sha1", utf8(sha1(bytes)));
                });
        return files;
    }

    private static String pathOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(SortedMap<String, byte[]> files) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ENTRY_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String sha1(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-1");
            for (byte[] part : parts) {
                digest.update(part);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-1", e);
        }
    }
}
