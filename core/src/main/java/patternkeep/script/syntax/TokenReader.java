package patternkeep.script.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.SpellChecker;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.HasTextId;

/** Reads the tokens of one line from left to right. It records what was expected at the end, for completion. */
public final class TokenReader {
    /** Only the words that an expression could mistake for names. So a new statement breaks no old script. */
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "true", "false", "as", "world");

    private final List<ScriptToken> tokens;
    private final OperatorTable operators;
    // What the parser expected when the line ended.
    private final List<String> suggestedWords = new ArrayList<>();
    private final Set<ExpectedWord> expectedWords = EnumSet.noneOf(ExpectedWord.class);
    private int index;

    TokenReader(List<ScriptToken> tokens, OperatorTable operators) {
        this.operators = operators;
        this.tokens = tokens;
    }

    public ScriptToken peek() {
        return tokens.get(index);
    }

    public FilePosition position() {
        return peek().position();
    }

    public FilePosition start() {
        return tokens.get(0).position();
    }

    /** Records words for completion, if the line ends here. */
    public void suggest(Collection<String> words) {
        if (atEnd()) {
            suggestedWords.addAll(words);
        }
    }

    /** Records a kind of word for completion, if the line ends here. It reads nothing. */
    public void expect(ExpectedWord expected) {
        if (atEnd()) {
            expectedWords.add(expected);
        }
    }

    public List<String> suggestedWords() {
        return suggestedWords;
    }

    public Set<ExpectedWord> expectedWords() {
        return expectedWords;
    }

    public boolean atEnd() {
        return peek().type() == ScriptToken.Type.END;
    }

    public ScriptToken take() {
        return atEnd() ? peek() : tokens.get(index++);
    }

    /** Reads the next token if it is this word or symbol, and returns whether it was. */
    public boolean accept(String spelling) {
        suggest(List.of(spelling));
        boolean found = peek().is(spelling);
        if (found) {
            index++;
        }
        return found;
    }

    public void require(String spelling) {
        if (!accept(spelling)) {
            throw peek().errorExpected("'" + spelling + "'");
        }
    }

    public void requireEnd() {
        if (peek().is("=")) {
            throw new BadInputException(position(), "unexpected '='; compare with '=='");
        }
        if (!atEnd()) {
            throw peek().errorExpected("the end of the line");
        }
    }

    /** The unread text, for a message to quote. */
    public String remainingText() {
        StringBuilder rest = new StringBuilder();
        for (ScriptToken token : tokens.subList(index, tokens.size())) {
            rest.append(token.afterSpace() ? " " : "").append(token.text());
        }
        return rest.toString().strip();
    }

    /** Reads a name in an expression. A minus after it is a subtraction. */
    public ScriptIdentifier readWord(String wanted) {
        ScriptToken token = take();
        if (token.type() != ScriptToken.Type.WORD) {
            throw token.errorExpected(wanted);
        }
        return new ScriptIdentifier(token.value(), token.text(), token.position());
    }

    /** Reads a name that the user chose. It cannot be a reserved word. */
    public ScriptIdentifier readName(ExpectedWord kind, String wanted) {
        expect(kind);
        ScriptIdentifier name = readWord(wanted);
        if (isReserved(name.key())) {
            throw new BadInputException(name.position(), name.quoted() + " is a reserved word, and cannot be a name");
        }
        if (peek().is("-") && !peek().afterSpace()) {
            throw new BadInputException(position(), "a name cannot hold '-'; use '_'");
        }
        return name;
    }

    public static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    public ScriptIdentifier readNewName(String wanted) {
        return readName(ExpectedWord.NEW_NAME, wanted);
    }

    public ScriptIdentifier readMacroName() {
        return readName(ExpectedWord.MACRO, "the name of a macro");
    }

    /** Reads the word after a dot. A minus after it is a subtraction. */
    public <E extends HasTextId> E readProperty(E[] choices) {
        suggest(HasTextId.ids(choices));
        return readWord("a property").matchOneOf("property", choices);
    }

    public ScriptIdentifier readCreatureName() {
        return readName(ExpectedWord.CREATURE, "the name of a creature");
    }

    public Optional<ScriptIdentifier> readOptionalLabel() {
        return accept("as") ? Optional.of(readNewName("a label")) : Optional.empty();
    }

    public KeyOrButton readInput() {
        return new KeyOrButton(readChoice("input", KeyOrButton.NAMES));
    }

    /** The token after the next one. */
    public ScriptToken peekSecond() {
        return tokens.get(Math.min(index + 1, tokens.size() - 1));
    }

    /** Like {@link #expect}, for a line that ends after the next token. */
    public void expectSecond(ExpectedWord expected) {
        if (peekSecond().type() == ScriptToken.Type.END) {
            expectedWords.add(expected);
        }
    }

    /** The operators that existed when this line was read. */
    public OperatorTable operators() {
        return operators;
    }

    public <E extends HasTextId> E readChoice(String what, E[] choices) {
        return HasTextId.find(choices, readChoice(what, HasTextId.ids(choices))).orElseThrow();
    }

    public <T> T readChoice(String what, Map<String, T> choices) {
        return Objects.requireNonNull(choices.get(readChoice(what, choices.keySet())));
    }

    /** Reads the id of one of these registered classes. */
    public <T> ParticipantType<T> readType(String what, List<ParticipantType<T>> types) {
        List<String> ids = types.stream().map(ParticipantType::id).toList();
        return types.get(ids.indexOf(readChoice(what, ids)));
    }

    /** Reads one of the known words. A minus can be part of the word, as in {@code mouse-left}. */
    public String readChoice(String what, Collection<String> known) {
        suggest(known);
        ScriptToken first = take();
        if (!isWordOrNumber(first)) {
            throw first.errorExpected("the " + what);
        }
        StringBuilder typed = new StringBuilder(first.text());
        StringBuilder normalised = new StringBuilder(first.value());
        while (!peek().afterSpace() && (peek().is("-") || (tokens.get(index - 1).is("-") && isWordOrNumber(peek())))) {
            typed.append(peek().text());
            normalised.append(take().value());
        }
        if (!known.contains(normalised.toString())) {
            throw new BadInputException(
                    first.position(), SpellChecker.unknownWordMessage(what, typed.toString(), known));
        }
        return normalised.toString();
    }

    private static boolean isWordOrNumber(ScriptToken token) {
        return token.type() == ScriptToken.Type.WORD || token.type() == ScriptToken.Type.NUMBER;
    }
}
