package patternkeep.school.nullobject;

import java.util.Optional;
import patternkeep.rules.commands.Command;

/** A null object with no class of its own. */
final class Lambdas {
    private Lambdas() {}

    static Command orNothing(Optional<Command> bound) {
        return bound.orElse(creature -> {});
    }
}
