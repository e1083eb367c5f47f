package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.levels.Arena;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;

/** A parsed console script. It holds no state, so it can run any number of times. */
@Role(pattern = INTERPRETER, as = "client")
public final class Script {
    public static final int LIMIT_MEBIBYTES = 1;

    private static final long ARENA_SEED = 0;

    private final List<Statement> statements;

    private Script(List<Statement> statements) {
        this.statements = List.copyOf(statements);
    }

    /** Reads the whole text and runs none of it. Throws {@link BadInput} at the first fault. */
    public static Script parse(String fileName, String text) {
        // Every character took at least a byte, whatever the file's encoding was.
        if (text.length() > LIMIT_MEBIBYTES * UserFile.MEBIBYTE) {
            throw new BadInput(
                    Place.startOf(fileName), "the file is larger than the limit of " + LIMIT_MEBIBYTES + " MiB");
        }
        List<Statement> statements = new ArrayList<>();
        int number = 0;
        for (String source : text.replace("\uFEFF", "").lines().toList()) {
            Line line = new Lexer(fileName, ++number, source).read();
            if (!line.atEnd()) {
                statements.add(Keywords.parse(line));
            }
        }
        return new Script(statements);
    }

    /** Runs in a fresh arena, up to the first {@link BadInput} or {@link ExpectationFailed}. */
    public void run(Consumer<String> printedLine) {
        execute(new Context(new Arena(ARENA_SEED), printedLine));
    }

    void execute(Context context) {
        for (Statement statement : statements) {
            statement.execute(context);
        }
    }
}
