import java.util.List;

/** A real rune: three strong projectiles, and a shorter cool-down. */
public class FireRune implements Rune {
    @Override
    public int powerFactor() {
        return 2;
    }

    @Override
    public int ticksSaved() {
        return 10;
    }

    @Override
    public String changeLook(String look) {
        return "blast";
    }

    @Override
    public List<Integer> extraAngles() {
        return List.of(15, 30);
    }
}
