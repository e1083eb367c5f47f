package patternkeep.registry;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A folder on the registry's class path, as a user would add one. Closing it brings back the game's own classes. */
public final class OutsideClassPath implements AutoCloseable {
    private final URLClassLoader loader;

    /** Registers the classes that this text of a {@code participants.txt} lists. */
    public OutsideClassPath(Path folder, byte[] list) throws IOException {
        Path file = folder.resolve(ParticipantListReader.OUTSIDE_LIST);
        Files.createDirectories(file.getParent());
        Files.write(file, list);
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        Registry.loadFrom(loader);
    }

    /** Registers classes of a test. */
    public static OutsideClassPath of(Path folder, Class<?>... classes) throws IOException {
        return listing(folder, Stream.of(classes).map(Class::getName));
    }

    /** Copies the sources of the package {@code outside} into the folder, and compiles and registers them all. */
    public static OutsideClassPath compileSamples(Path folder) throws IOException {
        Path samples = Path.of(System.getProperty("assets.dir")).resolveSibling("docs/learning/examples");
        Path sources = Files.createDirectories(folder.resolve("outside"));
        List<String> arguments =
                new ArrayList<>(List.of("-g", "-proc:none", "-cp", System.getProperty("java.class.path")));
        List<String> names = new ArrayList<>();
        try (Stream<Path> files = Files.list(samples.resolve("outside")).sorted()) {
            for (Path file : files.toList()) {
                arguments.add(
                        Files.copy(file, sources.resolve(file.getFileName())).toString());
                names.add("outside." + file.getFileName().toString().replace(".java", ""));
            }
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        assertThat(Files.readAllLines(samples.resolve(ParticipantListReader.OUTSIDE_LIST)))
                .containsAll(names);
        return new OutsideClassPath(folder, Files.readAllBytes(samples.resolve(ParticipantListReader.OUTSIDE_LIST)));
    }

    private static OutsideClassPath listing(Path folder, Stream<String> names) throws IOException {
        return new OutsideClassPath(
                folder, names.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        Registry.loadFrom(getClass().getClassLoader());
        loader.close();
    }
}
