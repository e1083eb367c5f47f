package patternkeep.learn.examples.command;

import java.util.Map;
import patternkeep.rules.commands.Command;

/** Commands written as lambdas. */
final class LambdaCommands {
    private LambdaCommands() {}

    static Map<String, Command> keys() {
        Command duck = hero -> hero.duck();
        Command jump = hero -> hero.jump();
        return Map.of("k", duck, "space", jump);
    }
}
