package patternkeep.school.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.rules.Role;

/** Cuts text into tokens. It knows nothing of what may follow what. */
@Role(pattern = INTERPRETER, as = "lexer")
final class Cutter {
    /** Keeps every tree shallow enough to parse, evaluate and print. */
    private static final int MOST_TOKENS = 40;

    private static final int MOST_DIGITS = 4;

    /** A run of digits, a run of letters, or any one other mark. */
    private static final Pattern TOKEN = Pattern.compile("[0-9]+|[a-z]+|\\S");

    List<String> cut(String text) {
        List<String> tokens = new ArrayList<>();
        Matcher scan = TOKEN.matcher(text);
        while (scan.find()) {
            String token = scan.group();
            tokens.add(token);
        }
        return checked(tokens);
    }

    private static List<String> checked(List<String> tokens) {
        if (tokens.size() > MOST_TOKENS) {
            throw new IllegalArgumentException("a formula has at most " + MOST_TOKENS + " tokens");
        }
        if (tokens.stream().anyMatch(token -> token.matches("[0-9]+") && token.length() > MOST_DIGITS)) {
            throw new IllegalArgumentException("a number has at most " + MOST_DIGITS + " digits");
        }
        return tokens;
    }
}
