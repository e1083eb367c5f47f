import java.util.Collections;
import java.util.Comparator;
import java.util.List;

interface TargetRule {
    Intruder choose(List<Intruder> inRange);
}

class NearestRule implements TargetRule {
    @Override
    public Intruder choose(List<Intruder> inRange) {
        return Collections.min(
                inRange, Comparator.comparingInt(Intruder::distance));
    }
}

class WeakestRule implements TargetRule {
    @Override
    public Intruder choose(List<Intruder> inRange) {
        return Collections.min(
                inRange, Comparator.comparingInt(Intruder::health));
    }
}

class StrongestRule implements TargetRule {
    @Override
    public Intruder choose(List<Intruder> inRange) {
        return Collections.max(
                inRange, Comparator.comparingInt(Intruder::health));
    }
}

public class GuardTurret {
    private static final int RANGE = 10;

    private TargetRule rule = new NearestRule();

    public void setMode(String mode) {
        rule = switch (mode) {
            case "weakest" -> new WeakestRule();
            case "strongest" -> new StrongestRule();
            default -> new NearestRule();
        };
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
