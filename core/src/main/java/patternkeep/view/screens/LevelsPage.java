package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import patternkeep.rules.world.ItemKind;
import patternkeep.tools.campaign.Best;
import patternkeep.tools.campaign.Records;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The built-in levels with their records. The maps are read on another thread, and each card fills in as its comes. */
final class LevelsPage extends Sheet {
    private static final float WIDTH_EMS = 68;
    private static final float PICTURE_SHAPE = 16 / 9f;

    private final Records records;
    private final Queue<Level> read = new ConcurrentLinkedQueue<>();
    private final List<Known> known = new ArrayList<>();
    private volatile boolean closed;

    private record Known(String title, long relics, Postcard postcard) {}

    LevelsPage(Shell shell) {
        super(shell, "levels", WIDTH_EMS);
        records = shell.records();
        records.load();
        numbers()
                .filter(number -> records.isOpen(number) && !records.isWon(number))
                .findFirst()
                .ifPresent(next -> focus.prefer("level " + next));
        Thread reader = new Thread(
                () -> numbers().takeWhile(number -> !closed).forEach(number -> read.add(Levels.builtIn(number))),
                "level reader");
        reader.setDaemon(true);
        reader.start();
    }

    private static IntStream numbers() {
        return IntStream.rangeClosed(1, Levels.COUNT);
    }

    @Override
    protected void update(float seconds) {
        Level level = read.poll();
        if (level != null) {
            long relics = level.plan().loot().stream()
                    .filter(loot -> loot.kind() == ItemKind.RELIC)
                    .count();
            known.add(new Known(level.title(), relics, new Postcard(shell, level)));
            shell.log("levels pictured " + known.size());
            rebuild();
        }
    }

    @Override
    String heading() {
        return "Levels";
    }

    @Override
    String aside() {
        return numbers().filter(records::isWon).count() + " of " + Levels.COUNT + " won";
    }

    @Override
    void fill(Table body) {
        int columns = columns(13, 4);
        // Beside its words in a narrow window, where a whole card must still fit the height.
        float width = columns == 1
                ? theme.em(8)
                : (theme.atMost(WIDTH_EMS) - theme.gap(40)) / (float) columns - theme.gap(26);
        body.add(grid(
                numbers().mapToObj(number -> card(number, width, columns == 1)).toList(), columns));
    }

    private Control card(int number, float pictureWidth, boolean beside) {
        boolean open = records.isOpen(number);
        Optional<Known> level = number <= known.size() ? Optional.of(known.get(number - 1)) : Optional.empty();
        Table picture = new Table();
        picture.setBackground(level.<Drawable>map(
                        it -> new TextureRegionDrawable(it.postcard().picture(PICTURE_SHAPE))
                                .tint(open ? Color.WHITE : Ink.STONE))
                .orElseGet(() -> theme.plate(Ink.NIGHT, Ink.NIGHT, 1)));
        if (!open) {
            picture.add(theme.icon("icon-lock"));
        }

        Table words = new Table();
        words.defaults().growX();
        words.add(theme.paragraph(
                        number + ". " + level.map(Known::title).orElse(""),
                        Fonts.Style.BOLD,
                        open ? Ink.CHALK : Ink.MIST))
                .row();
        words.add(theme.paragraph(standing(number, level.map(Known::relics).orElse(0L)), Fonts.Style.SMALL, Ink.MIST));

        Control card = new Control(theme, "level " + number).onAccept(() -> play(number));
        card.top().pad(theme.gap(8)).defaults().space(theme.gap(beside ? 12 : 6));
        card.add(picture).size(pictureWidth, pictureWidth / PICTURE_SHAPE);
        if (!beside) {
            card.row();
        }
        card.add(words).growX();
        return card;
    }

    /** Always two lines, so that no card moves when another fills in. */
    private String standing(int number, long relics) {
        if (!records.isOpen(number)) {
            return "Locked\nWin level " + (number - 1) + " first";
        }
        Best best = records.of(number);
        String found = relics == 0 ? " " : best.relics() + " of " + relics + (relics == 1 ? " relic" : " relics");
        List<String> bests = new ArrayList<>();
        best.steps().ifPresent(steps -> bests.add(PlayTime.exactly(steps)));
        best.points().ifPresent(points -> bests.add(points + " points"));
        if (bests.isEmpty()) {
            return (records.isWon(number) ? "Won, with no record" : "Not won yet") + "\n" + found;
        }
        return "Best " + String.join("  ·  ", bests) + "\n" + found;
    }

    private void play(int number) {
        if (records.isOpen(number)) {
            shell.pages().replaceAll(PlayPage.begin(shell, Levels.builtIn(number)));
        } else {
            shell.speaker().play("locked");
        }
    }

    @Override
    List<Control> buttons() {
        return List.of(Control.button(theme, "Back", this::back));
    }

    @Override
    public void dispose() {
        closed = true;
        known.forEach(level -> level.postcard().dispose());
    }
}
