// Fails: Each mode has its own code
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

interface TargetRule {
    Intruder choose(List<Intruder> inRange);
}

record ModeRule(String mode) implements TargetRule {
    @Override
    public Intruder choose(List<Intruder> inRange) {
        return Collections.min(inRange, Comparator.comparingInt(this::score));
    }

    private int score(Intruder intruder) {
        if (mode.equals("nearest")) {
            return intruder.distance();
        }
        return mode.equals("weakest") ? intruder.health() : -intruder.health();
    }
}

public class GuardTurret {
    private static final int RANGE = 10;

    private TargetRule rule = new ModeRule("nearest");

    public void setMode(String mode) {
        rule = new ModeRule(mode);
    }

    public void setRule(TargetRule rule) {
        this.rule = rule;
    }

    public TargetRule rule() {
        return rule;
    }

    public String fire(List<Intruder> intruders) {
        List<Intruder> inRange = intruders.stream()
                .filter(intruder -> intruder.distance() <= RANGE)
                .toList();
        if (inRange.isEmpty()) {
            return "wait";
        }
        return "shoot " + rule.choose(inRange).name();
    }
}
