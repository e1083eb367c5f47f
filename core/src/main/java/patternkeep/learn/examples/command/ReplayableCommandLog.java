package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;

/** Keeps commands as text, which could be stored in a file and replayed later. */
@Role(pattern = COMMAND, as = "command log")
final class ReplayableCommandLog {
    private final List<String> lines = new ArrayList<>();

    void write(Command command) {
        String words = CommandCodec.encode(command);
        lines.add(words);
    }

    void replay(Consumer<Command> player) {
        for (String words : lines) {
            Command command = CommandCodec.decode(words).orElseThrow();
            player.accept(command);
        }
    }

    List<String> lines() {
        return List.copyOf(lines);
    }
}
