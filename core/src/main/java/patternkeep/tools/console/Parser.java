package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** Turns lines into steps, one at a time. A macro is one step, which its {@code end} completes. */
@Role(pattern = INTERPRETER, as = "parser")
final class Parser {
    static final Set<String> ONLY_IN_MACROS = Set.of("require", "ensure", "otherwise", "end");
    /** A failed macro could not take these back. */
    static final Set<String> NEVER_IN_MACROS = Set.of("macro", "undo", "redo", "forget", "unbind");

    private final String file;
    private final Map<String, Keyword> extra;
    private @Nullable MacroDraft draft;

    Parser(String file) {
        this(file, Map.of());
    }

    /** With statements beyond those of the language. */
    Parser(String file, Map<String, Keyword> extra) {
        this.file = file;
        this.extra = extra;
    }

    /** A line that is refused leaves the parser as it was. */
    Optional<Step> read(int number, String source) {
        Line line = new Lexer(file, number, source).read();
        if (line.atEnd()) {
            if (draft != null) {
                draft.addText(source);
            }
            return Optional.empty();
        }
        Keyword keyword = extra.isEmpty() ? Keywords.read(line) : Keywords.read(line, extra);
        String word = keyword.word();
        requireInPlace(word, line.start());
        Statement statement = keyword.parse(line);
        line.finish();
        Step step = new Step(
                statement,
                keyword.effect(),
                line.start(),
                source,
                draft == null ? "" : draft.name().key());
        if (statement instanceof Macro heading) {
            draft = new MacroDraft(heading.name(), step);
        } else if (draft == null) {
            return Optional.of(step);
        } else if (word.equals("end")) {
            Step whole = draft.finish(source);
            draft = null;
            return Optional.of(whole);
        } else {
            draft.add(word, step);
        }
        return Optional.empty();
    }

    private void requireInPlace(String word, Place place) {
        if (draft == null && ONLY_IN_MACROS.contains(word)) {
            throw new BadInput(place, "'" + word + "' belongs in a macro, and none is open");
        }
        if (draft != null && NEVER_IN_MACROS.contains(word)) {
            throw new BadInput(
                    place,
                    "'" + word + "' cannot stand in a macro; close "
                            + draft.name().quoted() + " with 'end'");
        }
    }

    /** How many lines the open macro has so far, or 0 if none is open. */
    int openLines() {
        return draft == null ? 0 : draft.lines();
    }

    void abandon() {
        draft = null;
    }

    /** For the end of the text. */
    void finish() {
        if (draft != null) {
            throw new BadInput(draft.name().place(), "the macro " + draft.name().quoted() + " has no 'end'");
        }
    }
}
