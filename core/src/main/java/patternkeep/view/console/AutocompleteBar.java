package patternkeep.view.console;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.script.parser.WordCompletion;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.MonospaceFont;
import patternkeep.view.ui.UiTheme;

/** Shows suggestions for the next word, as many as fit. One is selected, and a click accepts any of them. */
final class AutocompleteBar {
    private final MonospaceFont font;
    private final Consumer<WordCompletion> onTake;
    private List<WordCompletion> words = List.of();
    private int chosen;

    AutocompleteBar(MonospaceFont font, Consumer<WordCompletion> onTake) {
        this.font = font;
        this.onTake = onTake;
    }

    void setWords(List<WordCompletion> offered) {
        words = offered;
        chosen = 0;
    }

    void step(int direction) {
        chosen = words.isEmpty() ? 0 : Math.floorMod(chosen + direction, words.size());
    }

    Optional<WordCompletion> chosen() {
        return words.stream().skip(chosen).findFirst();
    }

    Table build(float width, Runnable onPageChange) {
        UiTheme theme = font.theme();
        int longest = Math.max(1, font.cellsIn(width - 2 * chipWidth(1) - chipWidth(0)));
        List<Integer> starts = pageStarts(width - 2 * chipWidth(1), longest);
        int page = (int) starts.stream().filter(start -> start <= chosen).count() - 1;
        int end = page + 1 < starts.size() ? starts.get(page + 1) : words.size();
        Table row = new Table().left();
        row.defaults().height(font.height() + theme.gap(6)).spaceRight(theme.gap(4));
        for (int i = starts.get(page); i < end; i++) {
            WordCompletion word = words.get(i);
            addChip(row, shorten(word, longest), i == chosen, () -> onTake.accept(word));
        }
        row.add().growX();
        for (int direction = -1; direction <= 1 && starts.size() > 1; direction += 2) {
            int target = starts.get(Math.floorMod(page + direction, starts.size()));
            addChip(row, direction < 0 ? "←" : "→", false, () -> {
                chosen = target;
                onPageChange.run();
            });
        }
        return row;
    }

    private List<Integer> pageStarts(float width, int longest) {
        List<Integer> starts = new ArrayList<>(List.of(0));
        float used = 0;
        for (int i = 0; i < words.size(); i++) {
            float needed = chipWidth(shorten(words.get(i), longest).length());
            if (used > 0 && used + needed > width) {
                starts.add(i);
                used = 0;
            }
            used += needed;
        }
        return starts;
    }

    private String shorten(WordCompletion word, int longest) {
        String text = MonospaceFont.toDrawable(word.word());
        return text.length() <= longest ? text : text.substring(0, longest - 1) + "…";
    }

    /** The width of one suggestion, with the gap after it. */
    private float chipWidth(int cells) {
        return font.width(cells) + font.theme().gap(14) + font.theme().gap(4);
    }

    private void addChip(Table row, String text, boolean selected, Runnable action) {
        UiTheme theme = font.theme();
        FocusableWidget chip = new FocusableWidget(theme, text).onAccept(action).clickable();
        if (selected) {
            chip.setBackground(theme.background(Colours.SLATE, Colours.GOLD, 2));
        }
        chip.pad(0).add(theme.label(text, Fonts.Style.MONO, selected ? Colours.GOLD : Colours.CHALK));
        row.add(chip).width(chipWidth(text.length()) - theme.gap(4));
    }
}
