package patternkeep.replay.format;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.commands.Command;
import patternkeep.rules.world.World;

/** One keyframe of a recording and the steps after it. Each step has its commands and the world's fingerprint. */
public final class RecordedRunSegment {
    private final int firstStep;
    private final int rulesVersion;
    private final String cause;
    private final StoredKeyframe keyframe;
    private final CarriedCode code;
    private final List<List<Command>> steps = new ArrayList<>();
    /** Only 16 bits of each are stored. So one divergence in 65,536 is reported a step late. */
    private final StringBuilder fingerprints = new StringBuilder();

    RecordedRunSegment(int firstStep, int rulesVersion, String cause, StoredKeyframe keyframe, CarriedCode code) {
        this.firstStep = firstStep;
        this.rulesVersion = rulesVersion;
        this.cause = cause;
        this.keyframe = keyframe;
        this.code = code;
    }

    void add(List<Command> commands, char fingerprint) {
        steps.add(commands);
        fingerprints.append(fingerprint);
    }

    void truncateAt(int step) {
        steps.subList(step - firstStep, steps.size()).clear();
        fingerprints.setLength(steps.size());
    }

    char fingerprint(int step) {
        return fingerprints.charAt(step - firstStep);
    }

    int rulesVersion() {
        return rulesVersion;
    }

    public int firstStep() {
        return firstStep;
    }

    public int end() {
        return firstStep + steps.size();
    }

    public boolean hasOtherRules() {
        return rulesVersion != RulesVersion.current();
    }

    public String cause() {
        return cause;
    }

    public boolean startsWithChange() {
        return !cause.isEmpty();
    }

    public StoredKeyframe keyframe() {
        return keyframe;
    }

    /** The user's classes with which it was played. */
    public CarriedCode code() {
        return code;
    }

    public List<Command> commands(int step) {
        return steps.get(step - firstStep);
    }

    public List<List<Command>> stepsBefore(int step) {
        return List.copyOf(steps.subList(0, Math.min(step, end()) - firstStep));
    }

    /**
     * Whether the recorded fingerprint shows that the step led to another world. A fingerprint depends on the layout of
     * snapshots, so one that follows a keyframe in an older layout shows nothing.
     */
    public boolean fingerprintDiffers(int step, World world) {
        return fingerprint(step) != (char) world.fingerprint() && keyframe.isStoredInCurrentLayout();
    }
}
