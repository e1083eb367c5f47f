package patternkeep.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** Compiles and installs classes as a user's. Closing it brings back the game's own classes. */
public final class InstalledUserClasses implements AutoCloseable {
    private static final String IMPORTS = Stream.of(
                    "",
                    ".behaviour",
                    ".character",
                    ".commands",
                    ".damage",
                    ".effects",
                    ".levelscripts",
                    ".stances",
                    ".stats",
                    ".upgrades",
                    ".weapons")
            .map(part -> "import patternkeep.rules" + part + ".*; ")
            .collect(Collectors.joining("", "import java.util.*; import patternkeep.script.operators.*; ", ""));

    public final CompiledUserCode code;

    /** Each text is one file, without its imports. They are put before its first line, so no line number changes. */
    public InstalledUserClasses(List<String> texts) {
        code = UserCodeCompiler.compile(texts.stream()
                .map(text -> new SourceFile(nameIn(text) + ".java", IMPORTS + text + "\n"))
                .toList());
        assertThat(code.problems()).isEmpty();
        code.install();
    }

    /** The name of the first class. */
    public static String nameIn(String text) {
        return text.replaceFirst("(?s).*?(?:class|record) (\\w+).*", "$1");
    }

    @Override
    public void close() {
        CompiledUserCode.none().install();
    }
}
