package patternkeep.usercode;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;

/**
 * Why a user's file cannot be used: it does not compile, or it does something that is not allowed.
 *
 * @param length how many characters to mark, from the position on
 */
public record CodeProblem(FilePosition position, int length, String message) {
    /** Marks the word if the line has it, and else the whole line. */
    static CodeProblem inLine(SourceFile file, int line, String word, String message) {
        List<String> lines =
                JavaSourceOutline.withoutCommentsAndStrings(file.text()).lines().toList();
        String text = line <= lines.size() ? lines.get(line - 1) : "";
        Matcher found = wholeWord(word).matcher(text);
        boolean hasWord = !word.isEmpty() && found.find();
        int start =
                hasWord ? found.start() : text.length() - text.stripLeading().length();
        int length = hasWord ? word.length() : Math.max(1, text.strip().length());
        return new CodeProblem(new FilePosition(file.name(), line, start + 1), length, message);
    }

    /** Marks the first use of a word from the declaration of a class on, such as the name of one of its fields. */
    static CodeProblem inClass(SourceFile file, String binaryName, String word, String message) {
        String code = JavaSourceOutline.withoutCommentsAndStrings(file.text());
        String simpleName = binaryName.replaceFirst(".*[.$]\\d*", "");
        Matcher declaration = Pattern.compile("(class|record|enum|interface)\\s+" + Pattern.quote(simpleName) + "\\b")
                .matcher(code);
        int from = declaration.find() ? declaration.start() : 0;
        Matcher found = wholeWord(word).matcher(code);
        int index = !word.isEmpty() && found.find(from) ? found.start() : from;
        FilePosition position = FilePosition.startOf(file.name()).after(code, 0, index);
        return new CodeProblem(position, Math.max(1, word.length()), message);
    }

    private static Pattern wholeWord(String word) {
        return Pattern.compile(
                "(?<!\\p{javaJavaIdentifierPart})" + Pattern.quote(word) + "(?!\\p{javaJavaIdentifierPart})");
    }

    public BadInputException toException() {
        return new BadInputException(position, message);
    }

    @Override
    public String toString() {
        return PrintableText.escape(position + ": " + message);
    }
}
