package patternkeep.usercode;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import patternkeep.io.FilePosition;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.usercode.runtime.UserCodeException;
import patternkeep.usercode.runtime.UserCodeFailure;

/** A user's classes, ready to run, and the problems of the files that had to be left out. */
public final class CompiledUserCode {
    private static final CompiledUserCode NONE = new CompiledUserCode(List.of(), List.of());

    private final List<CompiledFile> files;
    private final List<CodeProblem> problems;
    private final ClassLoader loader;

    CompiledUserCode(List<CompiledFile> files, List<CodeProblem> problems) {
        this.files = List.copyOf(files);
        this.problems = List.copyOf(problems);
        this.loader = files.isEmpty() ? getClass().getClassLoader() : new UserClassLoader(this, resourcesOf(files));
    }

    private static Map<String, byte[]> resourcesOf(List<CompiledFile> files) {
        Map<String, byte[]> resources = new HashMap<>();
        StringBuilder participants = new StringBuilder();
        for (CompiledFile file : files) {
            byte[] source = file.source().text().getBytes(StandardCharsets.UTF_8);
            file.meteredClasses().forEach((name, bytes) -> {
                String path = name.replace('.', '/');
                resources.put(path + ".class", bytes);
                resources.put(
                        path.substring(0, path.lastIndexOf('/') + 1)
                                + file.source().fileName(),
                        source);
            });
            file.participants().forEach(name -> participants.append(name).append('\n'));
        }
        resources.put(ParticipantRegistry.OUTSIDE_LIST, participants.toString().getBytes(StandardCharsets.UTF_8));
        return resources;
    }

    public static CompiledUserCode none() {
        return NONE;
    }

    /** The code whose classes the registry holds now. */
    public static CompiledUserCode installed() {
        return ParticipantRegistry.classLoader() instanceof UserClassLoader loader ? loader.code() : NONE;
    }

    public static boolean isUserClass(Class<?> type) {
        return type.getClassLoader() instanceof UserClassLoader;
    }

    /** Makes the registry, and each lens that is made afterwards, hold the game's own classes and these. */
    public void install() {
        ParticipantRegistry.loadFrom(loader);
    }

    public List<CodeProblem> problems() {
        return problems;
    }

    /** The files that were not left out. */
    public List<SourceFile> sources() {
        return files.stream().map(CompiledFile::source).toList();
    }

    public ClassLoader classLoader() {
        return loader;
    }

    public List<Class<?>> participants() {
        return load(files.stream().flatMap(file -> file.participants().stream()).toList());
    }

    /** Every class of one of the {@link #sources()}, nested ones too. Empty for any other file. */
    public List<Class<?>> classesOf(SourceFile source) {
        return load(files.stream()
                .filter(file -> file.source().equals(source))
                .flatMap(file -> file.meteredClasses().keySet().stream())
                .toList());
    }

    /** The file that declares a class, by the class's binary name. */
    public Optional<SourceFile> sourceOf(String className) {
        return files.stream()
                .filter(file -> file.meteredClasses().containsKey(className))
                .map(CompiledFile::source)
                .findFirst();
    }

    /**
     * Runs the static initialisers of every class.
     *
     * @throws UserCodeException if one fails. This code cannot be used then, because the JVM tries each only once
     */
    public void initialiseClasses() {
        for (CompiledFile file : files) {
            for (String name : file.meteredClasses().keySet()) {
                initialise(name, file.source());
            }
        }
    }

    private void initialise(String name, SourceFile source) {
        try {
            Class.forName(name, true, loader);
        } catch (ClassNotFoundException | LinkageError e) {
            if (e.getCause() instanceof UserCodeException failure) {
                throw failure;
            }
            throw new UserCodeException(FilePosition.startOf(source.name()), UserCodeFailure.describe(e), name, e);
        }
    }

    private List<Class<?>> load(List<String> names) {
        return names.stream().<Class<?>>map(this::load).toList();
    }

    private Class<?> load(String name) {
        try {
            return loader.loadClass(name);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the loader holds every compiled class", e);
        }
    }

    List<CompiledFile> files() {
        return files;
    }
}
