package patternkeep.tools.tape;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Rules;
import patternkeep.rules.commands.Command;
import patternkeep.rules.world.World;

/** A stretch as a tape holds it: a keyframe, then steps that each have a check of the world that they left. */
public final class Take {
    private final int firstStep;
    private final int rules;
    private final String cause;
    private final Still still;
    private final List<List<Command>> steps = new ArrayList<>();
    private final StringBuilder checks = new StringBuilder();

    Take(int firstStep, int rules, String cause, Still still) {
        this.firstStep = firstStep;
        this.rules = rules;
        this.cause = cause;
        this.still = still;
    }

    /** Sixteen bits a step: a divergence is named one step late once in 65,536 times. */
    static char checkOf(int fingerprint) {
        return (char) fingerprint;
    }

    void add(List<Command> commands, char check) {
        steps.add(commands);
        checks.append(check);
    }

    void endAt(int step) {
        steps.subList(step - firstStep, steps.size()).clear();
        checks.setLength(steps.size());
    }

    char check(int step) {
        return checks.charAt(step - firstStep);
    }

    int rules() {
        return rules;
    }

    public int firstStep() {
        return firstStep;
    }

    public int end() {
        return firstStep + steps.size();
    }

    public boolean hasOtherRules() {
        return rules != Rules.version();
    }

    public String cause() {
        return cause;
    }

    public boolean isCut() {
        return !cause.isEmpty();
    }

    public Still still() {
        return still;
    }

    public List<Command> commands(int step) {
        return steps.get(step - firstStep);
    }

    public List<List<Command>> stepsBefore(int step) {
        return List.copyOf(steps.subList(0, Math.min(step, end()) - firstStep));
    }

    /** Whether this is the world that the step left when it was recorded. */
    public boolean agrees(int step, World world) {
        return check(step) == checkOf(world.fingerprint());
    }
}
