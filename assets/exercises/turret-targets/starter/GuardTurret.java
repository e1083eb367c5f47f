import java.util.ArrayList;
import java.util.List;

public class GuardTurret {
    private static final int RANGE = 10;

    private String mode = "nearest";

    /** The mode is "nearest", "weakest" or "strongest". */
    public void setMode(String mode) {
        this.mode = mode;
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
        return "shoot " + best.name();
    }
}
