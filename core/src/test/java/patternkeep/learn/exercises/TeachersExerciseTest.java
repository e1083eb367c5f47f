package patternkeep.learn.exercises;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;

/** The example of the manual, as it is printed there and as people type and save it. */
class TeachersExerciseTest {
    private static final Path MANUAL = Path.of("../docs/learning/writing-exercises.md");
    private static final Pattern NAMED_CODE_BLOCK = Pattern.compile("(?ms)^`([^`\\n]+)`\\n```\\w*\\n(.*?)^```");

    @TempDir
    Path home;

    private final SortedMap<String, String> texts = new TreeMap<>();

    @BeforeEach
    void readTheExample() throws IOException {
        NAMED_CODE_BLOCK
                .matcher(Files.readString(MANUAL))
                .results()
                .forEach(block -> texts.put(block.group(1), block.group(2)));
    }

    private Exercise parse() {
        return ExerciseParser.parse(new ExerciseFiles("thick-shield", "thick-shield", texts));
    }

    /** In the replacement, a tilde stands for a line break. */
    private void editPage(String regex, String replacement) {
        assertThat(texts.get("exercise.md")).containsPattern(regex);
        texts.compute("exercise.md", (name, text) -> text.replaceFirst(regex, replacement.replace('~', '\n')));
    }

    private Path write(String folderInHome, Charset charset) throws IOException {
        Path folder = home.resolve(folderInHome);
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue(), charset);
        }
        return folder;
    }

    private static List<Object> meaningOf(Exercise exercise) {
        return List.of(
                exercise.id(),
                exercise.title(),
                exercise.pattern(),
                exercise.kind(),
                exercise.minutes(),
                exercise.classes(),
                exercise.statement(),
                exercise.hints(),
                exercise.remarks(),
                exercise.scene().orElseThrow().goal(),
                exercise.checkNames(),
                exercise.solutions().size(),
                exercise.wrongSolutions().size());
    }

    @Test
    void theExampleOfTheManualIsVerified() throws IOException {
        write("exercises/thick-shield", StandardCharsets.UTF_8);
        Exercise exercise = ExerciseLibrary.find("thick-shield", home);

        assertThat(texts).hasSize(7);
        assertThat(exercise.hints()).hasSize(2).startsWith("What should a hit of 3 become?");
        assertThat(ExerciseVerifier.verify(exercise, new InProcessJudge())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFolderFromWindowsOrAMacReadsTheSame(String charset) throws IOException {
        List<Object> clean = meaningOf(parse());
        Map<String, String> original = Map.copyOf(texts);
        texts.clear();
        original.forEach((name, text) ->
                texts.put(name.toUpperCase(Locale.ROOT), "\uFEFF" + ("\n" + text).replace("\n", "\r\n")));
        texts.put("__MACOSX/checks/Checks.java", "\0");
        texts.put("CHECKS/._Checks.java", "\0");
        texts.put("drafts/Old.java", "class Old {");
        // Explorer's "Extract All" adds a folder with the zip's name.
        Path folder = write("exercises/Week 3/Thick Shield", Charset.forName(charset));

        assertThat(meaningOf(ExerciseLibrary.find("Thick-Shield", home))).isEqualTo(clean);
        assertThat(meaningOf(ExerciseLibrary.find(folder.resolve("EXERCISE.MD").toString(), home)))
                .isEqualTo(clean);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            title: (.*)        | Title : "$1"
            title: (.*)        | title:'$1'  # shown in the list
            title: (.*)        | ~# A comment~~  TITLE:\u00A0“$1”~
            version: 1         | version: "1.0"
            pattern: .*        | pattern: Chain of Responsibility
            pattern: .*        | pattern: CHAIN_OF_RESPONSIBILITY
            minutes: 5         | minutes: 5  # a guess
            classes: .*        | classes: ["ThickShield"]
            classes: .*        | classes:~  - thickshield.java
            goal: (.*) after   | goal: >~  $1~  after
            [#]# Hints         | ### hint:
            [#]# Hints         | **Hints:**
            [#]# Remarks       | Remarks~-------
            - (What.*)\\n-     | 1. $1~~2)
            - (What.*)\\n- (.*)| $1~~$2
            """)
    void anotherSpellingReadsTheSame(String regex, String replacement) {
        List<Object> clean = meaningOf(parse());
        editPage(regex, replacement);

        assertThat(meaningOf(parse())).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Shields: part #2", "\"Thick\" or \"thin\"", "The hero's shield"})
    void aTitleKeepsItsPunctuation(String title) {
        editPage("A thick shield", title);

        assertThat(parse().title()).isEqualTo(title);
    }

    @Test
    void codeAndInnerListsStayInTheirHint() {
        editPage("- What.*", "- First:~  - inner~```~- 4~# Remarks~    x~```");

        assertThat(parse().hints()).hasSize(2).startsWith("First:\n- inner\n```\n- 4\n# Remarks\n  x\n```");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ---\\n            | ~                      | 2:1: the file must begin with a line '---'
            \\n---            | ~                      | 1:1: the settings need a second line '---'
            title:            | titel:                 | 3:1: unknown setting 'titel'; did you mean 'title'?
            title:            | title =                | 3:1: write a setting as its name, a colon and its value
            title: .*         | title:                 | 3:7: the setting 'title' has no value
            title: .*         | ~                      | 1:1: the setting 'title' is missing
            minutes: 5        | kind: choose           | 6:1: 'kind' is already set in line 5
            minutes: 5        | minutes: 5-10          | 6:10: 'minutes' must be a whole number, and not '5-10'
            version: 1        | colour: red~version: 2 | 3:10: this exercise needs a newer version
            kind: write       | kind: wirte            | 5:7: unknown kind 'wirte'; did you mean 'write'?
            pattern: .*       | pattern: singleton     | 4:10: unknown pattern 'singleton'; expected one of: command,
            classes: .*       | classes: ThickSheild   | 7:10: the starter must declare each of these: unknown class 'ThickSheild'; did you mean 'ThickShield'?
            goal: .*          | ~                      | 1:1: the setting 'goal' is missing
            Complete.*\\n.*   | ~                      | 9:1: the task is missing
            """)
    void aMistakeInThePageNamesItsLineAndCause(String regex, String replacement, String error) {
        editPage(regex, replacement);

        assertThatThrownBy(this::parse).hasMessageStartingWith("thick-shield/exercise.md:" + error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            exercise.md           | exercise.md.txt | exercise.md.txt:1:1: this name ends in .txt
            exercise.md           | README.md       | an exercise needs the file exercise.md
            Checks.java           | Checks.java.txt | rename the file to ThickShieldChecks.java
            scene.keep            | scene.kep       | exercise.md:8:7: a goal needs a scene
            checks/               | check/          | unknown folder 'check'; did you mean 'checks'?
            starter/              | begin/          | an exercise needs a Java file in starter/
            solutions/reference/  | solutions/      | each solution needs a folder of its own
            solutions/reference/  | solutions/a/    | an exercise needs a Java file in solutions/reference/
            """)
    void aMisnamedFileOrFolderIsNamed(String right, String wrong, String error) throws IOException {
        String name = texts.keySet().stream()
                .filter(path -> path.contains(right))
                .findFirst()
                .orElseThrow();
        texts.put(name.replace(right, wrong), texts.remove(name));
        write("exercises/thick-shield", StandardCharsets.UTF_8);

        assertThatThrownBy(() -> ExerciseLibrary.find("thick-shield", home)).hasMessageContaining(error);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scene.keep                             | say        | sya       | line 8 of scene.keep
            checks/ThickShieldChecks.java          | (5, 99);   | (5, 99)   | ThickShieldChecks.java:6:
            checks/ThickShieldChecks.java          | damage - 4 | damage    | (ThickShieldChecks.java, line 4)
            wrong/only-large-hits/ThickShield.java | stopped    | stoped    | ThickShield.java:1:11: there is no check
            """)
    void verifyingReportsAMistakeOnceWithItsLine(String file, String right, String wrong, String fault) {
        texts.compute(file, (name, text) -> text.replace(right, wrong));

        assertThat(ExerciseVerifier.verify(parse(), new InProcessJudge()))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void aWrongSolutionMayNameItsCheckInQuotes() {
        texts.compute(
                "wrong/only-large-hits/ThickShield.java",
                (name, text) -> text.replace("A small hit is stopped", "\"a small hit is stopped.\""));

        assertThat(ExerciseVerifier.verify(parse(), new InProcessJudge())).isEmpty();
    }

    @Test
    void anExerciseThatCannotBeUsedIsSkippedWithItsCause() throws IOException {
        for (String folder : List.of("a-first", "rage", ".hidden", "__MACOSX")) {
            write("exercises/" + folder, StandardCharsets.UTF_8);
        }
        Files.createFile(home.resolve("exercises/a-first.zip"));
        Files.createFile(home.resolve("exercises/week-4.zip"));
        List<BadInputException> skipped = new ArrayList<>();

        assertThat(ExerciseLibrary.all(home, skipped::add))
                .hasSize(ExerciseLibrary.builtIn().size() + 1);
        assertThat(skipped)
                .extracting(BadInputException::reason)
                .containsExactly(
                        "another exercise has this id. Rename the folder",
                        "an exercise is a folder, and this is not one; unzip it first");
    }
}
