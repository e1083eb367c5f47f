package patternkeep.view.title;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import patternkeep.campaign.HighScoreFile;
import patternkeep.campaign.LevelHighScore;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.rules.world.ItemCategory;
import patternkeep.view.art.Colours;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.play.PlayScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Lists the built-in levels with their records. Another thread reads the maps, and each card fills in when ready. */
final class LevelSelectScreen extends WidePanelScreen {
    private static final float WIDTH_EMS = 68;
    private static final float PICTURE_ASPECT = 16 / 9f;

    private final HighScoreFile records;
    private final Queue<Level> loadQueue = new ConcurrentLinkedQueue<>();
    private final List<LoadedLevel> loaded = new ArrayList<>();
    private volatile boolean closed;

    private record LoadedLevel(String title, long relics, LevelThumbnail thumbnail) {}

    LevelSelectScreen(GameServices services) {
        super(services, "levels", "Levels", WIDTH_EMS);
        records = services.records();
        records.load();
        levelNumbers()
                .filter(number -> records.isUnlocked(number) && !records.isWon(number))
                .findFirst()
                .ifPresent(next -> focus.prefer("level " + next));
        Thread reader = new Thread(this::readLevels, "level reader");
        reader.setDaemon(true);
        reader.start();
    }

    private void readLevels() {
        levelNumbers().takeWhile(number -> !closed).forEach(number -> loadQueue.add(LevelLoader.builtIn(number)));
    }

    private static IntStream levelNumbers() {
        return IntStream.rangeClosed(1, LevelLoader.BUILT_IN_COUNT);
    }

    @Override
    protected void update(float seconds) {
        Level level = loadQueue.poll();
        if (level != null) {
            long relics = level.plan().items().stream()
                    .filter(item -> item.category() == ItemCategory.RELIC)
                    .count();
            loaded.add(new LoadedLevel(level.title(), relics, new LevelThumbnail(services, level)));
            services.log("levels pictured " + loaded.size());
            rebuild();
        }
    }

    @Override
    protected String subtitle() {
        return levelNumbers().filter(records::isWon).count() + " of " + LevelLoader.BUILT_IN_COUNT + " won";
    }

    @Override
    protected void fill(Table body) {
        int columns = columnsThatFit(13, 4);
        // In a narrow window the picture is beside the text, so that a whole card fits the height.
        float width = columns == 1
                ? theme.em(8)
                : (theme.clampedWidth(WIDTH_EMS) - theme.gap(40)) / (float) columns - theme.gap(26);
        List<FocusableWidget> cards = levelNumbers()
                .mapToObj(number -> card(number, width, columns == 1))
                .toList();
        body.add(grid(cards, columns));
    }

    private FocusableWidget card(int number, float pictureWidth, boolean beside) {
        boolean open = records.isUnlocked(number);
        Table picture = new Table().background(theme.background(Colours.NIGHT));
        String title = "";
        long relics = 0;
        if (number <= loaded.size()) {
            LoadedLevel level = loaded.get(number - 1);
            title = level.title();
            relics = level.relics();
            Color tint = open ? Color.WHITE : Colours.STONE;
            picture.setBackground(new TextureRegionDrawable(level.thumbnail().picture()).tint(tint));
        }
        if (!open) {
            picture.add(theme.icon("icon-lock"));
        }

        Table text = new Table();
        text.defaults().growX();
        text.add(theme.paragraph(number + ". " + title, Fonts.Style.BOLD, open ? Colours.CHALK : Colours.MIST))
                .row();
        text.add(theme.wrappedCaption(recordText(number, relics)));

        FocusableWidget card = new FocusableWidget(theme, "level " + number).onAccept(() -> play(number));
        card.top().pad(theme.gap(8)).defaults().space(theme.gap(beside ? 12 : 6));
        card.add(picture).size(pictureWidth, pictureWidth / PICTURE_ASPECT);
        if (!beside) {
            card.row();
        }
        card.add(text).growX();
        return card;
    }

    /** Always two lines, so that the cards do not move while the levels load. */
    private String recordText(int number, long relics) {
        if (!records.isUnlocked(number)) {
            return "Locked\nWin level " + (number - 1) + " first";
        }
        LevelHighScore best = records.highScoreOf(number);
        String found = relics == 0 ? " " : best.relics() + " of " + relics + (relics == 1 ? " relic" : " relics");
        List<String> bests = new ArrayList<>();
        best.steps().ifPresent(steps -> bests.add(PlayTimeFormat.toHundredths(steps)));
        best.points().ifPresent(points -> bests.add(points + " points"));
        if (bests.isEmpty()) {
            return (records.isWon(number) ? "Won, with no record" : "Not won yet") + "\n" + found;
        }
        return "Best " + String.join("  ·  ", bests) + "\n" + found;
    }

    private void play(int number) {
        if (records.isUnlocked(number)) {
            screens.replaceAll(PlayScreen.begin(services, LevelLoader.builtIn(number)));
        } else {
            services.speaker().play("locked");
        }
    }

    @Override
    public void dispose() {
        closed = true;
        loaded.forEach(level -> level.thumbnail().dispose());
    }
}
