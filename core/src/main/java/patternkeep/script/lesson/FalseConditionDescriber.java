package patternkeep.script.lesson;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.script.lesson.ScriptSourceLines.Row;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.ScriptToken;
import patternkeep.script.syntax.TokenReader;

/** Says why a condition is false, with the real values: "hero.health is 70, but it must be 100." */
public final class FalseConditionDescriber {
    private static final Map<String, String> COMPARISONS = Map.of(
            "==", "must be ",
            "!=", "must not be ",
            "<", "must be less than ",
            "<=", "must be at most ",
            ">", "must be more than ",
            ">=", "must be at least ");

    private final LessonScriptRunner runner;
    private final Row condition;

    /** One sentence: an expression as the author wrote it, and the words after it. */
    public record Sentence(String subject, String rest) {}

    private FalseConditionDescriber(LessonScriptRunner runner, Row condition) {
        this.runner = runner;
        this.condition = condition;
    }

    /** If {@code and} joins several conditions, it describes those that are false. */
    public static List<Sentence> describe(LessonScriptRunner runner, Row condition) {
        TokenReader reader = new ScriptLexer(
                        condition.position().file(), condition.position().line(), condition.text())
                .tokenize();
        List<ScriptToken> tokens = new ArrayList<>();
        while (!reader.atEnd()) {
            tokens.add(reader.take());
        }
        return new FalseConditionDescriber(runner, condition)
                .describe(tokens).stream().distinct().toList();
    }

    private List<Sentence> describe(List<ScriptToken> tokens) {
        if (!valueOf(tokens).equals(Optional.of("false"))) {
            return List.of();
        }
        if (indexOutsideBrackets(tokens, Set.of("or")) >= 0) {
            return describeNames(tokens);
        }
        int and = indexOutsideBrackets(tokens, Set.of("and"));
        if (and >= 0) {
            return Stream.of(tokens.subList(0, and), tokens.subList(and + 1, tokens.size()))
                    .flatMap(part -> describe(part).stream())
                    .toList();
        }
        int operator = indexOutsideBrackets(tokens, COMPARISONS.keySet());
        if (operator < 0
                || tokens.get(0).is("not")
                || describeNames(tokens.subList(0, operator)).isEmpty()) {
            return describeNames(tokens);
        }
        List<ScriptToken> left = tokens.subList(0, operator);
        String wanted = COMPARISONS.get(tokens.get(operator).value())
                + valueOf(tokens.subList(operator + 1, tokens.size())).orElseThrow();
        return List.of(new Sentence(textOf(left), " is " + valueOf(left).orElseThrow() + ", but it " + wanted + "."));
    }

    /** Gives the value of each variable and each property. */
    private List<Sentence> describeNames(List<ScriptToken> tokens) {
        List<Sentence> sentences = new ArrayList<>();
        int start = 0;
        while (start < tokens.size()) {
            boolean property =
                    start + 2 < tokens.size() && tokens.get(start + 1).is(".");
            List<ScriptToken> name = tokens.subList(start, start + (property ? 3 : 1));
            if (name.get(0).type() == ScriptToken.Type.WORD) {
                // A word such as "true" or "standing" is its own value, and "and" has none.
                valueOf(name)
                        .filter(value -> !value.equalsIgnoreCase(textOf(name)))
                        .ifPresent(value -> sentences.add(describeName(name, value)));
            }
            start += name.size();
        }
        return sentences;
    }

    private static Sentence describeName(List<ScriptToken> name, String value) {
        if (name.size() > 1 && name.get(2).is("alive")) {
            return new Sentence(name.get(0).text(), value.equals("true") ? " is still alive." : " is dead.");
        }
        return new Sentence(textOf(name), " is " + value + ".");
    }

    /** A part may have no value, if the whole condition was decided before it was evaluated. */
    private Optional<String> valueOf(List<ScriptToken> tokens) {
        try {
            return Optional.of(runner.evaluateToText(new Row(condition.position(), textOf(tokens))));
        } catch (BadInputException noValue) {
            return Optional.empty();
        }
    }

    private static String textOf(List<ScriptToken> tokens) {
        return tokens.stream()
                .map(token -> (token.afterSpace() ? " " : "") + token.text())
                .collect(Collectors.joining())
                .strip();
    }

    private static int indexOutsideBrackets(List<ScriptToken> tokens, Set<String> words) {
        int depth = 0;
        for (int i = 0; i < tokens.size(); i++) {
            ScriptToken token = tokens.get(i);
            depth += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
            if (depth == 0 && words.stream().anyMatch(token::is)) {
                return i;
            }
        }
        return -1;
    }
}
