package patternkeep.learn.examples.nullobject;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import java.util.function.Consumer;
import patternkeep.rules.Role;

/** The horn for a computer that has sound. */
@Role(pattern = NULL_OBJECT, as = "real object")
record AudibleHorn(Consumer<String> output) implements HornSoundPlayer {
    @Override
    public void blow(String call) {
        output.accept(call);
    }
}
