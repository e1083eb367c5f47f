import java.util.ArrayList;
import java.util.List;
import java.util.Map;

public class GuardTurret {
    private static final Map<String, TargetRule> MODES = Map.of(
            "nearest", TargetRule.lowest(Intruder::distance),
            "weakest", TargetRule.lowest(Intruder::health),
            "strongest", TargetRule.lowest(intruder -> -intruder.health()));

    private TargetRule rule = MODES.get("nearest");

    public void setMode(String mode) {
        setRule(MODES.get(mode));
    }

    void setRule(TargetRule rule) {
        this.rule = rule;
    }

    TargetRule rule() {
        return rule;
    }

    public String fire(List<Intruder> intruders) {
        var near = new ArrayList<>(intruders);
        near.removeIf(intruder -> intruder.distance() > 10);
        return near.isEmpty() ? "wait" : "shoot " + rule.choose(near).name();
    }
}
