// Fails: With no rune, no extra projectile is fired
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
        return look;
    }

    @Override
    public List<Integer> extraAngles() {
        return null;
    }
}
