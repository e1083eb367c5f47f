package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** Cuts one line into tokens. It walks code points, so a column is a character in any alphabet. */
@Role(pattern = INTERPRETER, as = "lexer")
final class Lexer {
    private static final int END = -1;
    private static final String SYMBOLS = "+-*/().=<>";
    private static final String OTHER_QUOTES = "“”„‟«»‘’‚'`";
    private static final String DASHES = "−–—‑";
    /** Persian and the scripts of India write these two inside words. */
    private static final String JOINERS = "\u200C\u200D";

    private final String file;
    private final int lineNumber;
    private final int[] letters;
    private int at;

    Lexer(String file, int lineNumber, String source) {
        this.file = file;
        this.lineNumber = lineNumber;
        this.letters = source.codePoints().toArray();
    }

    Line read() {
        List<Token> tokens = new ArrayList<>();
        while (true) {
            int previousEnd = at;
            while (Character.isWhitespace(peek(0)) || Character.isSpaceChar(peek(0))) {
                at++;
            }
            if (peek(0) == END || peek(0) == '#') {
                tokens.add(new Token(Token.Type.END, "", "", true, placeOf(previousEnd)));
                return new Line(tokens);
            }
            tokens.add(token(at > previousEnd));
        }
    }

    private Token token(boolean spaced) {
        int start = at;
        Token.Type type = typeOf(peek(0));
        String meaning = switch (type) {
            case WORD -> word();
            case NUMBER -> number();
            case STRING -> string();
            default -> symbol();
        };
        return new Token(type, since(start), meaning, spaced, placeOf(start));
    }

    private static Token.Type typeOf(int first) {
        if (Character.isLetter(first) || first == '_') {
            return Token.Type.WORD;
        }
        if (isDigit(first)) {
            return Token.Type.NUMBER;
        }
        return first == '"' ? Token.Type.STRING : Token.Type.SYMBOL;
    }

    private String word() {
        int start = at;
        while (isInWord(peek(0))) {
            at++;
        }
        if (at - start > Limits.WORD_LETTERS) {
            throw new BadInput(placeOf(start), Limits.beyond(Limits.WORD_LETTERS, "characters in a word"));
        }
        return Spelling.fold(since(start));
    }

    private String number() {
        int start = at;
        while (isInWord(peek(0)) || peek(0) == '.' || (peek(0) == ',' && isDigit(peek(1)))) {
            at++;
        }
        String typed = since(start);
        if (!typed.matches("[0-9]++(\\.[0-9]++)?")) {
            throw new BadInput(placeOf(start), Printable.quoted(typed) + " is not a number; write it like 1200 or 0.5");
        }
        return typed;
    }

    private String string() {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (peek(0) != '"') {
            if (peek(0) == END) {
                throw new BadInput(placeOf(start), "this string never ends; close it with a straight quote (\")");
            }
            if (peek(0) == '\\') {
                if (peek(1) != '"' && peek(1) != '\\') {
                    throw new BadInput(placeOf(at), "unknown escape; a string knows only \\\" and \\\\");
                }
                at++;
            }
            content.appendCodePoint(letters[at++]);
        }
        at++;
        return content.toString();
    }

    private String symbol() {
        int start = at;
        if ("=!<>".indexOf(peek(0)) >= 0 && peek(1) == '=') {
            at += 2;
        } else if (SYMBOLS.indexOf(peek(0)) >= 0) {
            at++;
        } else {
            String stray = Printable.quoted(Character.toString(peek(0)));
            throw new BadInput(placeOf(at), "unexpected character " + stray + adviceOn(peek(0)));
        }
        return since(start);
    }

    private static String adviceOn(int stray) {
        if (OTHER_QUOTES.indexOf(stray) >= 0) {
            return "; put a string in straight double quotes (\")";
        }
        if (DASHES.indexOf(stray) >= 0) {
            return "; type a plain minus (-)";
        }
        return switch (stray) {
            case '&' -> "; write 'and'";
            case '|' -> "; write 'or'";
            case '!' -> "; write 'not'";
            case '%' -> "; write a percentage as a bare number";
            case ';' -> "; put each statement on a line of its own";
            default -> "";
        };
    }

    private static boolean isDigit(int letter) {
        return letter >= '0' && letter <= '9';
    }

    private static boolean isInWord(int letter) {
        int type = Character.getType(letter);
        boolean mark = type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK;
        return mark || Character.isLetterOrDigit(letter) || letter == '_' || JOINERS.indexOf(letter) >= 0;
    }

    private int peek(int ahead) {
        return at + ahead < letters.length ? letters[at + ahead] : END;
    }

    private String since(int start) {
        return new String(letters, start, at - start);
    }

    private Place placeOf(int index) {
        return new Place(file, lineNumber, index + 1);
    }
}
