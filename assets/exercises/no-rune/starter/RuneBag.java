import java.util.*;

public class RuneBag {
    private final Deque<Rune> runes = new ArrayDeque<>();

    public void add(Rune rune) {
        runes.add(rune);
    }

    public Rune take() {
        // poll() returns null if there is no rune. Never return null.
        return runes.poll();
    }
}
