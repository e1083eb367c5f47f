package patternkeep.learn.lessons.parser;

import java.util.List;
import java.util.Optional;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.learn.lessons.model.ExampleActivity;
import patternkeep.learn.lessons.model.ExerciseLinkActivity;
import patternkeep.lens.instrument.LensClassAndSourceReader;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.usercode.SourceFile;

/** Parses the blocks that hold only the name of something outside the lesson: an example or an exercise. */
final class ReferenceBlockParser {
    private ReferenceBlockParser() {}

    static ExampleActivity parseExample(List<Row> lines) {
        Row name = onlyLine(lines, "the name of one example, such as ChainExample");
        String className = name.text().strip().replaceFirst("\\.java$", "");
        String file = "assets/examples/" + className + ".java";
        // Only a class name is accepted, so a lesson cannot name a file outside that folder.
        Optional<byte[]> bytes = className.matches("[A-Z]\\w{0,59}")
                ? LensClassAndSourceReader.of(ReferenceBlockParser.class.getClassLoader())
                        .read(file)
                : Optional.empty();
        if (bytes.isEmpty()) {
            throw name.error("the game has no example " + PrintableText.quote(className)
                    + "; to show your own code, use a 'java' block");
        }
        return new ExampleActivity(className, SourceFile.decode(file, bytes.get()));
    }

    /** A teacher's exercise is in the per-user folder, so the id is looked up only when the page is used. */
    static ExerciseLinkActivity parseExercise(List<Row> lines) {
        Row id = onlyLine(lines, "the id of one exercise, such as cap-shield");
        return new ExerciseLinkActivity(
                new Row(id.position(), SpellChecker.normalise(id.text().strip())));
    }

    private static Row onlyLine(List<Row> lines, String expected) {
        if (lines.size() > 1) {
            throw lines.get(1).error("expected only one line: " + expected);
        }
        return lines.get(0);
    }
}
