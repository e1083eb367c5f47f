// Fails: Each old mode is a rule that works in another turret
import java.util.ArrayList;
import java.util.List;

interface TargetRule {
    Intruder choose(List<Intruder> inRange);
}

public class GuardTurret {
    private static final int RANGE = 10;

    private String mode = "nearest";
    private TargetRule rule = this::chooseByMode;

    public void setRule(TargetRule rule) {
        this.rule = rule;
    }

    public TargetRule rule() {
        return rule;
    }

    /** The mode is "nearest", "weakest" or "strongest". */
    public void setMode(String mode) {
        this.mode = mode;
        rule = this::chooseByMode;
    }

    public String fire(List<Intruder> intruders) {
        List<Intruder> inRange = new ArrayList<>();
        for (Intruder intruder : intruders) {
            if (intruder.distance() <= RANGE) {
                inRange.add(intruder);
            }
        }
        if (inRange.isEmpty()) {
            return "wait";
        }
        return "shoot " + rule.choose(inRange).name();
    }

    private Intruder chooseByMode(List<Intruder> inRange) {
        Intruder best = inRange.get(0);
        for (Intruder other : inRange) {
            boolean better;
            if (mode.equals("weakest")) {
                better = other.health() < best.health();
            } else if (mode.equals("strongest")) {
                better = other.health() > best.health();
            } else {
                better = other.distance() < best.distance();
            }
            if (better) {
                best = other;
            }
        }
        return best;
    }
}
