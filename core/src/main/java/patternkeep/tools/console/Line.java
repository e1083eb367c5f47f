package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Named;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** The tokens of one line, taken from left to right. */
final class Line {
    /** Only what an expression could mistake for a name. A new statement therefore breaks no old script. */
    private static final Set<String> RESERVED = Set.of("and", "or", "not", "true", "false", "as", "world");

    private final List<Token> tokens;
    // What would have been taken if the line had gone on. Completion reads them.
    private final List<Collection<String>> offers = new ArrayList<>();
    private final Set<Wish> wishes = EnumSet.noneOf(Wish.class);
    private int at;

    Line(List<Token> tokens) {
        this.tokens = tokens;
    }

    Token peek() {
        return tokens.get(at);
    }

    Place place() {
        return peek().place();
    }

    Place start() {
        return tokens.get(0).place();
    }

    void offer(Collection<String> words) {
        if (atEnd()) {
            offers.add(words);
        }
    }

    void wish(Wish wish) {
        if (atEnd()) {
            wishes.add(wish);
        }
    }

    List<String> offers() {
        return offers.stream().flatMap(Collection::stream).toList();
    }

    Set<Wish> wishes() {
        return wishes;
    }

    boolean atEnd() {
        return peek().type() == Token.Type.END;
    }

    Token take() {
        return atEnd() ? peek() : tokens.get(at++);
    }

    boolean skip(String spelling) {
        offer(List.of(spelling));
        boolean found = peek().is(spelling);
        if (found) {
            at++;
        }
        return found;
    }

    void require(String spelling) {
        if (!skip(spelling)) {
            throw peek().insteadOf("'" + spelling + "'");
        }
    }

    void finish() {
        if (peek().is("=")) {
            throw new BadInput(place(), "unexpected '='; compare with '=='");
        }
        if (!atEnd()) {
            throw peek().insteadOf("the end of the line");
        }
    }

    /** What is left of the line, for a message to quote. */
    String rest() {
        StringBuilder rest = new StringBuilder();
        for (Token token : tokens.subList(at, tokens.size())) {
            rest.append(token.spaced() ? " " : "").append(token.text());
        }
        return rest.toString().strip();
    }

    /** A name in an expression, where a minus after it subtracts. */
    Name word(String wanted) {
        Token token = take();
        if (token.type() != Token.Type.WORD) {
            throw token.insteadOf(wanted);
        }
        return new Name(token.meaning(), token.text(), token.place());
    }

    /** A name of the user's own choosing. */
    Name name(String wanted) {
        Name name = word(wanted);
        if (isReserved(name.key())) {
            throw new BadInput(name.place(), name.quoted() + " is a reserved word, and cannot be a name");
        }
        if (peek().is("-") && !peek().spaced()) {
            throw new BadInput(place(), "a name cannot hold '-'; use '_'");
        }
        return name;
    }

    static boolean isReserved(String word) {
        return RESERVED.contains(word);
    }

    Name newName(String wanted) {
        wish(Wish.NEW_NAME);
        return name(wanted);
    }

    Name macro() {
        wish(Wish.MACRO);
        return name("the name of a macro");
    }

    /** A word after a dot, where a minus does not join. */
    <E extends Named> E member(String what, E[] choices) {
        offer(Named.ids(choices));
        return word("a " + what).among(what, choices);
    }

    Name creature() {
        wish(Wish.CREATURE);
        return name("the name of a creature");
    }

    Optional<Name> label() {
        return skip("as") ? Optional.of(newName("a label")) : Optional.empty();
    }

    Expression expression() {
        return new ExpressionParser(this).expression();
    }

    <E extends Named> E choice(String what, E[] choices) {
        return Named.find(choices, choice(what, Named.ids(choices))).orElseThrow();
    }

    /** One of the language's own words. Here a minus joins, as in {@code mouse-left}. */
    String choice(String what, Collection<String> known) {
        offer(known);
        Token first = take();
        if (first.type() != Token.Type.WORD && first.type() != Token.Type.NUMBER) {
            throw first.insteadOf("the " + what);
        }
        StringBuilder typed = new StringBuilder(first.text());
        StringBuilder folded = new StringBuilder(first.meaning());
        while (!peek().spaced() && (peek().is("-") || (tokens.get(at - 1).is("-") && isPart(peek())))) {
            typed.append(peek().text());
            folded.append(take().meaning());
        }
        if (!known.contains(folded.toString())) {
            throw new BadInput(first.place(), Spelling.unknown(what, typed.toString(), known));
        }
        return folded.toString();
    }

    private static boolean isPart(Token token) {
        return token.type() == Token.Type.WORD || token.type() == Token.Type.NUMBER;
    }
}
