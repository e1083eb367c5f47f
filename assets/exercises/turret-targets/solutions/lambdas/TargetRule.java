import java.util.List;
import java.util.function.ToIntFunction;

public interface TargetRule {
    Intruder choose(List<Intruder> inRange);

    static TargetRule lowest(ToIntFunction<Intruder> score) {
        return inRange -> inRange.stream()
                .reduce((a, b) ->
                        score.applyAsInt(b) < score.applyAsInt(a) ? b : a)
                .orElseThrow();
    }
}
