package patternkeep.usercode;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;

/**
 * What {@link UserCodeLocations#load} read and compiled.
 *
 * @param stamp what {@link UserCodeLocations#stamp} said when the files were read
 * @param sources every file that was read, including those that have an error
 * @param errors those of the files that {@code --code} names
 * @param warnings the errors of the files in the {@code code} folder
 */
public record LoadedUserCode(
        UserCodeLocations locations,
        String stamp,
        List<SourceFile> sources,
        CompiledUserCode compiled,
        List<BadInputException> errors,
        List<BadInputException> warnings) {
    /** The word in "unknown class 'X'" and "..., but found 'X'" of a script, and in "..., not 'X'" of a map. */
    private static final Pattern UNKNOWN_WORD = Pattern.compile("(?:^unknown [a-z ]+|, not|, but found) '([^']*)'");

    /** The same files and errors, with other classes: an older version of a broken file may play on. */
    public LoadedUserCode withCompiled(CompiledUserCode other) {
        return new LoadedUserCode(locations, stamp, sources, other, errors, warnings);
    }

    /** If the error is about an unknown name, and a broken file declares that class, returns the error of that file. */
    public BadInputException explain(BadInputException error) {
        Matcher unknown = UNKNOWN_WORD.matcher(error.reason());
        if (!unknown.find()) {
            return error;
        }
        for (SourceFile file : sources) {
            Optional<String> wanted =
                    compiled.sources().contains(file) ? Optional.empty() : classNamedBy(unknown.group(1), file);
            Optional<BadInputException> cause = wanted.flatMap(name -> firstErrorThatStops(file));
            if (cause.isPresent()) {
                return new BadInputException(
                        cause.get().position(),
                        cause.get().reason() + " (so " + error.position() + " cannot use " + wanted.orElseThrow()
                                + ")");
            }
        }
        return error;
    }

    /** A script or a map may also use the class's id, which leaves out a last word such as "Shield". */
    private static Optional<String> classNamedBy(String words, SourceFile file) {
        List<String> wanted = Stream.of(words.split("[\\s,]+", -1))
                .map(LoadedUserCode::comparable)
                .toList();
        return JavaSourceOutline.of(file).declaredTypes().stream()
                .filter(name -> wanted.contains(comparable(name))
                        || wanted.contains(comparable(name.replaceFirst("(?<=.)\\p{Lu}\\p{Ll}+$", ""))))
                .findFirst();
    }

    private static String comparable(String name) {
        return SpellChecker.normalise(name).replace("-", "").replace("_", "");
    }

    /** The error may be in another file that this one needs. */
    private Optional<BadInputException> firstErrorThatStops(SourceFile file) {
        return Stream.concat(Stream.of(file), SourceDependencies.neededBy(List.of(file), sources).stream())
                .flatMap(needed -> Stream.concat(errors.stream(), warnings.stream())
                        .filter(error -> error.position().file().equals(needed.name())))
                .findFirst();
    }

    /** One line for each broken file that {@code --code} names. */
    public List<String> firstErrorLines() {
        return firstOfEachFile(errors).map(BadInputException::getMessage).toList();
    }

    /** One line for each broken file in the {@code code} folder. */
    public List<String> warningLines() {
        return firstOfEachFile(warnings)
                .map(warning -> PrintableText.escape(warning.position() + ": warning: " + warning.reason()))
                .toList();
    }

    private static Stream<BadInputException> firstOfEachFile(List<BadInputException> all) {
        Set<String> files = new HashSet<>();
        return all.stream().filter(error -> files.add(error.position().file()));
    }
}
