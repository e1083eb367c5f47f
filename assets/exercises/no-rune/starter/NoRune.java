import java.util.*;

// In each method, return the value that has no effect on a shot.
public class NoRune implements Rune {
    @Override
    public int powerFactor() {
        throw new UnsupportedOperationException("not written yet");
    }

    @Override
    public int ticksSaved() {
        throw new UnsupportedOperationException("not written yet");
    }

    @Override
    public String changeLook(String look) {
        throw new UnsupportedOperationException("not written yet");
    }

    @Override
    public List<Integer> extraAngles() {
        throw new UnsupportedOperationException("not written yet");
    }
}
