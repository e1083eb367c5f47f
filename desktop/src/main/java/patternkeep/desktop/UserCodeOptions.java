package patternkeep.desktop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.replay.OwnCodeHistory;
import patternkeep.replay.format.Recording;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.usercode.UserCodeLocations;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options {@code --code} and {@code --trust}, and the user's classes that one run of the program has loaded. */
final class UserCodeOptions {
    private final List<Path> paths = new ArrayList<>();

    @Option(
            names = "--trust",
            scope = ScopeType.INHERIT,
            description = "Let replay and --watch run the Java code that a recording contains.")
    private boolean trust;

    private Optional<LoadedUserCode> loaded = Optional.empty();

    /** A method, because picocli would start a list again after the subcommand's name. */
    @Option(
            names = "--code",
            paramLabel = "FILE-OR-DIR",
            scope = ScopeType.INHERIT,
            description = "Add your own Java classes. It may be repeated.")
    void addPaths(List<Path> given) {
        given.stream().filter(path -> !paths.contains(path)).forEach(paths::add);
    }

    UserCodeLocations locations(Path home) {
        return new UserCodeLocations(home, paths);
    }

    /** Compiles the user's classes, and adds those without an error to the registry. */
    LoadedUserCode load(Path home) {
        LoadedUserCode code = locations(home).load();
        if (!code.sources().isEmpty()) {
            code.compiled().install();
        }
        loaded = Optional.of(code);
        return code;
    }

    void unload() {
        if (loaded.filter(code -> !code.sources().isEmpty()).isPresent()) {
            CompiledUserCode.none().install();
        }
    }

    /** An unknown class may be one of the user's, whose file is broken. Then this returns the error in that file. */
    BadInputException explain(BadInputException error) {
        return loaded.map(code -> code.explain(error)).orElse(error);
    }

    /** The names of the carried files that may not run yet. Call {@link #load} first. */
    List<String> filesThatNeedConsent(Recording recording) {
        LoadedUserCode own = loaded.orElseThrow();
        return trust
                ? List.of()
                : new OwnCodeHistory(own.locations().home()).foreignFileNames(recording, own.sources());
    }
}
