package patternkeep.view.console;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.tools.console.Completion;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** The words that could come next, as many at a time as fit. One is chosen, and a click takes any. */
final class WordRow {
    private final Monospace letters;
    private final Consumer<Completion> onTake;
    private List<Completion> words = List.of();
    private int chosen;

    WordRow(Monospace letters, Consumer<Completion> onTake) {
        this.letters = letters;
        this.onTake = onTake;
    }

    void offer(List<Completion> offered) {
        words = offered;
        chosen = 0;
    }

    void step(int direction) {
        chosen = words.isEmpty() ? 0 : Math.floorMod(chosen + direction, words.size());
    }

    Optional<Completion> chosen() {
        return words.stream().skip(chosen).findFirst();
    }

    Table built(float width, Runnable onTurn) {
        Theme theme = letters.theme();
        int longest = Math.max(1, letters.cellsIn(width - 2 * chipWidth(1) - chipWidth(0)));
        List<Integer> starts = pageStarts(width - 2 * chipWidth(1), longest);
        int page = (int) starts.stream().filter(start -> start <= chosen).count() - 1;
        int end = page + 1 < starts.size() ? starts.get(page + 1) : words.size();
        Table row = new Table().left();
        row.defaults().height(letters.height() + theme.gap(6)).spaceRight(theme.gap(4));
        for (int i = starts.get(page); i < end; i++) {
            Completion word = words.get(i);
            String shown = shown(word, longest);
            add(row, shown, i == chosen, () -> onTake.accept(word));
        }
        row.add().growX();
        for (int direction = -1; direction <= 1 && starts.size() > 1; direction += 2) {
            int target = starts.get(Math.floorMod(page + direction, starts.size()));
            add(row, direction < 0 ? "←" : "→", false, () -> {
                chosen = target;
                onTurn.run();
            });
        }
        return row;
    }

    private List<Integer> pageStarts(float width, int longest) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        float used = 0;
        for (int i = 0; i < words.size(); i++) {
            float needed = chipWidth(shown(words.get(i), longest).length());
            if (used > 0 && used + needed > width) {
                starts.add(i);
                used = 0;
            }
            used += needed;
        }
        return starts;
    }

    private String shown(Completion word, int longest) {
        String text = letters.drawable(word.word());
        return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
    }

    /** With the space after it. */
    private float chipWidth(int cells) {
        return letters.width(cells) + letters.theme().gap(14) + letters.theme().gap(4);
    }

    private void add(Table row, String text, boolean framed, Runnable action) {
        Theme theme = letters.theme();
        Control chip = new Control(theme, text).onAccept(action).clickable();
        if (framed) {
            chip.setBackground(theme.plate(Ink.SLATE, Ink.GOLD, 2));
        }
        chip.pad(0).add(theme.label(text, Fonts.Style.MONO, framed ? Ink.GOLD : Ink.CHALK));
        row.add(chip).width(chipWidth(text.length()) - theme.gap(4));
    }
}
