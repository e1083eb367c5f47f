package patternkeep.registry;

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

/** A folder on the registry's class path, as a user would add one. Closing it brings back the game's own classes. */
public final class OutsideClassPath implements AutoCloseable {
    private final URLClassLoader loader;

    /** Registers the classes that this text of a {@code participants.txt} lists. */
    public OutsideClassPath(Path folder, byte[] list) throws IOException {
        Path file = folder.resolve(ParticipantRegistry.OUTSIDE_LIST);
        Files.createDirectories(file.getParent());
        Files.write(file, list);
        loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
        ParticipantRegistry.loadFrom(loader);
    }

    /** Registers classes of a test. */
    public static OutsideClassPath of(Path folder, Class<?>... classes) throws IOException {
        return listing(folder, Stream.of(classes).map(Class::getName));
    }

    /** Registers the example of each family in the package {@code outside}, and puts their sources on the path. */
    public static OutsideClassPath ofExamples(Path folder) throws IOException {
        Path copies = Files.createDirectories(folder.resolve("outside"));
        List<String> names = new ArrayList<>();
        try (Stream<Path> sources = Files.list(Path.of("src/test/java/outside")).sorted()) {
            for (Path source : sources.toList()) {
                Files.copy(source, copies.resolve(source.getFileName()));
                names.add("outside." + source.getFileName().toString().replace(".java", ""));
            }
        }
        return listing(folder, names.stream());
    }

    public static OutsideClassPath listing(Path folder, Stream<String> names) throws IOException {
        return new OutsideClassPath(
                folder, names.collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void close() throws IOException {
        ParticipantRegistry.loadFrom(getClass().getClassLoader());
        loader.close();
    }
}
