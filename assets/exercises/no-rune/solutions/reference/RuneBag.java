import java.util.*;

public class RuneBag {
    private final Deque<Rune> runes = new ArrayDeque<>();

    public void add(Rune rune) {
        runes.add(rune);
    }

    public Rune take() {
        return runes.isEmpty() ? new NoRune() : runes.poll();
    }
}
