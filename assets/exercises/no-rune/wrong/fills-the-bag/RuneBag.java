// Fails: Real runes come out first, the oldest first
import java.util.*;

public class RuneBag {
    private final Deque<Rune> runes = new ArrayDeque<>();

    public void add(Rune rune) {
        runes.add(rune);
    }

    public Rune take() {
        runes.add(new NoRune());
        return runes.poll();
    }
}
