import java.util.*;

public enum NoRune implements Rune {
    INSTANCE;

    public int powerFactor() {
        return 1;
    }

    public int ticksSaved() {
        return 0;
    }

    public String changeLook(String look) {
        return look;
    }

    public List<Integer> extraAngles() {
        return Collections.emptyList();
    }
}
