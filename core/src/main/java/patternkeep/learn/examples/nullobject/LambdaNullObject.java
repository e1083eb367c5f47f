package patternkeep.learn.examples.nullobject;

import java.util.Optional;
import patternkeep.rules.commands.Command;

/** A null object written as a lambda. */
final class LambdaNullObject {
    private LambdaNullObject() {}

    static Command orNothing(Optional<Command> bound) {
        return bound.orElse(creature -> {});
    }
}
