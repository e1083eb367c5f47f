import java.util.*;

public class RuneBag {
    private final Queue<Rune> runes = new LinkedList<>();

    public void add(Rune rune) {
        runes.add(rune);
    }

    public Rune take() {
        return Optional.ofNullable(runes.poll()).orElse(NoRune.INSTANCE);
    }
}
