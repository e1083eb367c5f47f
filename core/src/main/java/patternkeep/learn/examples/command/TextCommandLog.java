package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.CommandCodec;

/** Commands as text, which could lie in a file and outlive the game. */
@Role(pattern = COMMAND, as = "command log")
final class TextCommandLog {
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
