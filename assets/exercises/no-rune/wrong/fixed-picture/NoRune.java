// Fails: With no rune, every picture stays the same
import java.util.*;

public class NoRune implements Rune {
    @Override
    public int powerFactor() {
        return 1;
    }

    @Override
    public int ticksSaved() {
        return 0;
    }

    @Override
    public String changeLook(String look) {
        return "spark";
    }

    @Override
    public List<Integer> extraAngles() {
        return List.of();
    }
}
