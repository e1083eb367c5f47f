package patternkeep.script.syntax;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.Role;

/** Splits one line into tokens. It reads code points, so a column is one character in any alphabet. */
@Role(pattern = INTERPRETER, as = "lexer")
public final class ScriptLexer {
    private static final int END = -1;
    private static final int MAX_SYMBOL_LENGTH = 3;
    /** The symbols that are not arithmetic operators. */
    static final Set<String> SYMBOLS = Set.of("(", ")", ".", "=", "==", "!=", "<", "<=", ">", ">=");

    private static final String OTHER_QUOTES = "“”„‟«»‘’‚'`";
    private static final String DASHES = "−–—‑";
    /** Zero-width characters that are part of words in Persian and in Indian languages. */
    private static final String JOINERS = "\u200C\u200D";

    private final String file;
    private final int lineNumber;
    private final int[] codePoints;
    private final OperatorTable operators = new OperatorTable();
    private int index;

    public ScriptLexer(String file, int lineNumber, String source) {
        this.file = file;
        this.lineNumber = lineNumber;
        this.codePoints = source.codePoints().toArray();
    }

    public TokenReader tokenize() {
        List<ScriptToken> tokens = new ArrayList<>();
        while (true) {
            int previousEnd = index;
            while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
                index++;
            }
            if (peek(0) == END || peek(0) == '#') {
                tokens.add(new ScriptToken(ScriptToken.Type.END, "", "", true, positionOf(previousEnd)));
                return new TokenReader(tokens, operators);
            }
            tokens.add(readToken(index > previousEnd));
        }
    }

    private ScriptToken readToken(boolean afterSpace) {
        int start = index;
        ScriptToken.Type type = typeOf(peek(0));
        String value = switch (type) {
            case WORD -> readWord();
            case NUMBER -> readNumber();
            case STRING -> readString();
            default -> readSymbol();
        };
        return new ScriptToken(type, textSince(start), value, afterSpace, positionOf(start));
    }

    private static ScriptToken.Type typeOf(int first) {
        if (Character.isLetter(first) || first == '_') {
            return ScriptToken.Type.WORD;
        }
        if (isDigit(first)) {
            return ScriptToken.Type.NUMBER;
        }
        return first == '"' ? ScriptToken.Type.STRING : ScriptToken.Type.SYMBOL;
    }

    private String readWord() {
        int start = index;
        while (isInWord(peek(0))) {
            index++;
        }
        if (index - start > ScriptLimits.MAX_WORD_LENGTH) {
            throw ScriptLimits.exceeded(positionOf(start), ScriptLimits.MAX_WORD_LENGTH, "characters in a word");
        }
        return SpellChecker.normalise(textSince(start));
    }

    private String readNumber() {
        int start = index;
        while (isInWord(peek(0)) || peek(0) == '.' || (peek(0) == ',' && isDigit(peek(1)))) {
            index++;
        }
        String typed = textSince(start);
        if (!typed.matches("[0-9]++(\\.[0-9]++)?")) {
            throw new BadInputException(
                    positionOf(start), PrintableText.quote(typed) + " is not a number; write it like 1200 or 0.5");
        }
        return typed;
    }

    private String readString() {
        int start = index++;
        StringBuilder content = new StringBuilder();
        while (peek(0) != '"') {
            if (peek(0) == END) {
                throw new BadInputException(
                        positionOf(start), "this string never ends; close it with a straight quote (\")");
            }
            if (peek(0) == '\\') {
                if (peek(1) != '"' && peek(1) != '\\') {
                    throw new BadInputException(positionOf(index), "unknown escape; a string knows only \\\" and \\\\");
                }
                index++;
            }
            content.appendCodePoint(codePoints[index++]);
        }
        index++;
        return content.toString();
    }

    /** Reads the longest symbol that matches, so that {@code <=} is one token. */
    private String readSymbol() {
        for (int length = Math.min(MAX_SYMBOL_LENGTH, codePoints.length - index); length > 0; length--) {
            String symbol = new String(codePoints, index, length);
            if (SYMBOLS.contains(symbol) || operators.contains(symbol)) {
                index += length;
                return symbol;
            }
        }
        String unexpected = PrintableText.quote(Character.toString(peek(0)));
        throw new BadInputException(positionOf(index), "unexpected character " + unexpected + hintFor(peek(0)));
    }

    private static String hintFor(int unexpected) {
        if (OTHER_QUOTES.indexOf(unexpected) >= 0) {
            return "; put a string in straight double quotes (\")";
        }
        if (DASHES.indexOf(unexpected) >= 0) {
            return "; type a plain minus (-)";
        }
        return switch (unexpected) {
            case '&' -> "; write 'and'";
            case '|' -> "; write 'or'";
            case '!' -> "; write 'not'";
            case '%' -> "; write a percentage without the % sign";
            case ';' -> "; put each statement on a line of its own";
            default -> "";
        };
    }

    private static boolean isDigit(int codePoint) {
        return codePoint >= '0' && codePoint <= '9';
    }

    private static boolean isInWord(int codePoint) {
        int type = Character.getType(codePoint);
        boolean mark = type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
        return mark || Character.isLetterOrDigit(codePoint) || codePoint == '_' || JOINERS.indexOf(codePoint) >= 0;
    }

    private int peek(int ahead) {
        return index + ahead < codePoints.length ? codePoints[index + ahead] : END;
    }

    private String textSince(int start) {
        return new String(codePoints, start, index - start);
    }

    private FilePosition positionOf(int index) {
        return new FilePosition(file, lineNumber, index + 1);
    }
}
