package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.Role;

/** Splits text into tokens. It does not check their order. */
@Role(pattern = INTERPRETER, as = "lexer")
final class FormulaLexer {
    /** Keeps every tree shallow enough to parse, evaluate and print. */
    private static final int MAX_TOKENS = 40;

    private static final int MAX_DIGITS = 4;

    /** Digits, letters, or any one other character. */
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|[a-z]+|\\S");

    List<String> tokenize(String text) {
        List<String> tokens = new ArrayList<>();
        Matcher scan = TOKEN.matcher(text);
        while (scan.find()) {
            String token = scan.group();
            tokens.add(token);
        }
        return requireWithinLimits(tokens);
    }

    private static List<String> requireWithinLimits(List<String> tokens) {
        if (tokens.size() > MAX_TOKENS) {
            throw new IllegalArgumentException("a formula has at most " + MAX_TOKENS + " tokens");
        }
        if (tokens.stream().anyMatch(token -> token.matches("[0-9]+") && token.length() > MAX_DIGITS)) {
            throw new IllegalArgumentException("a number has at most " + MAX_DIGITS + " digits");
        }
        return tokens;
    }
}
