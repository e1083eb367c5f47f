package patternkeep.learn.examples.command;

import java.util.Map;
import patternkeep.rules.commands.Command;

/** Commands written as lambdas. */
final class LambdaCommands {
    private LambdaCommands() {}

    static Map<String, Command> keys() {
        Command duck = hero -> hero.fighter().duck();
        Command jump = hero -> hero.fighter().jump();
        return Map.of("k", duck, "space", jump);
    }
}
