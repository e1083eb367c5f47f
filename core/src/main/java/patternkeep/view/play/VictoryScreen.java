package patternkeep.view.play;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.HighScoreFile;
import patternkeep.campaign.LevelHighScore;
import patternkeep.campaign.summary.BestMomentOfPlay;
import patternkeep.campaign.summary.FoundItemCount;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.PatternUse;
import patternkeep.level.LevelLoader;
import patternkeep.rules.DesignPattern;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.lessons.LessonScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shown when a level is won: the time, the points, the records, and the patterns that were used. */
final class VictoryScreen extends WidePanelScreen {
    private static final String GO_ON = "Go on";

    private final PlayScreen play;
    private final LevelSummary summary;
    private final Optional<HighScoreFile.Update> records;

    VictoryScreen(GameServices services, PlayScreen play, LevelSummary summary) {
        super(services, "summary", 56);
        this.play = play;
        this.summary = summary;
        records = LevelLoader.builtInNumberOf(play.level())
                .map(number -> services.records().recordWin(number, summary));

        if (records.filter(update -> !update.before().equals(update.after())).isPresent()) {
            services.speaker().play("record");
        }
        services.log("summary " + summary.steps() + " steps " + summary.points() + " points " + summary.counts());
        focus.prefer(GO_ON);
    }

    @Override
    protected String heading() {
        return "Victory!";
    }

    @Override
    protected String subtitle() {
        return LevelLoader.builtInNumberOf(play.level())
                        .map(number -> number + ". ")
                        .orElse("")
                + play.level().title();
    }

    @Override
    protected void fill(Table body) {
        addFigures(body, figures());
        if (summary.usedConsole()) {
            Table note = new Table();
            String unlocked = records.isPresent() ? " The level still counts as won." : "";
            note.add(theme.paragraph(
                            "The console or a what-if changed this play, so it sets no record." + unlocked,
                            Fonts.Style.SMALL,
                            Colours.AMBER))
                    .growX()
                    .getActor()
                    .setAlignment(Align.center);
            body.add(focusableText("no record", note)).row();
        }
        List<FocusableWidget> offers = new ArrayList<>();
        summary.bestMoment().ifPresent(best -> offers.add(bestMomentTile(best)));
        offers.add(lessonTile(Campaign.patternToLearn(play.level(), summary)));
        body.add(grid(offers, columnsThatFit(22, 2))).row();
        if (!summary.counts().isEmpty()) {
            body.add(theme.paragraph(
                            "The patterns that fired. Each opens its lesson.", Fonts.Style.SMALL, Colours.MIST))
                    .padTop(theme.gap(4))
                    .row();
            body.add(grid(
                            summary.counts().keySet().stream()
                                    .map(this::patternTile)
                                    .toList(),
                            columnsThatFit(17, 3)))
                    .row();
        }
    }

    private List<Table> figures() {
        List<Table> figures = new ArrayList<>();
        figures.add(withRecordNote(
                figure("Time", PlayTimeFormat.toHundredths(summary.steps())),
                HighScoreFile.Update::isFastest,
                best -> best.steps().stream()
                        .mapToObj(PlayTimeFormat::toHundredths)
                        .findFirst()));
        figures.add(withRecordNote(
                figure("Points", Long.toString(summary.points())),
                HighScoreFile.Update::hasMostPoints,
                best -> best.points().stream().mapToObj(Long::toString).findFirst()));
        if (summary.gems().total() > 0) {
            figures.add(figure("Gems", foundOfAll(summary.gems())));
        }
        if (summary.relics().total() > 0) {
            figures.add(withRecordNote(
                    figure("Secrets", foundOfAll(summary.relics())),
                    HighScoreFile.Update::hasMostRelics,
                    best -> Optional.of(best.relics())
                            .filter(relics -> relics > 0)
                            .map(String::valueOf)));
        }
        return figures;
    }

    private static String foundOfAll(FoundItemCount count) {
        return count.found() + " of " + count.total();
    }

    /** Adds "New record" under the number, or else the current record. */
    private Table withRecordNote(
            Table figure, Predicate<HighScoreFile.Update> isNew, Function<LevelHighScore, Optional<String>> record) {
        if (records.filter(isNew).isPresent()) {
            figure.add(theme.label("★ New record", Fonts.Style.SMALL, Colours.GOLD));
        } else {
            records.map(HighScoreFile.Update::after)
                    .flatMap(record)
                    .ifPresent(best -> figure.add(theme.label("Best " + best, Fonts.Style.SMALL, Colours.MIST)));
        }
        return figure;
    }

    private FocusableWidget bestMomentTile(BestMomentOfPlay best) {
        Label name = theme.paragraph(
                "Your best moment, " + PlayTimeFormat.toSeconds(best.step()) + ", in the lens",
                Fonts.Style.BOLD,
                Colours.CHALK);
        return tile("Your best moment", "icon-strong", name, best.move().description() + ".")
                .onAccept(() -> play.openLensOn(best));
    }

    private FocusableWidget lessonTile(DesignPattern pattern) {
        PatternStyle style = PatternStyle.of(pattern);
        Label name = theme.paragraph("The lesson: " + style.title(), Fonts.Style.BOLD, Colours.CHALK);
        return tile("The lesson", style.icon(), name, style.summary()).onAccept(() -> openLesson(pattern));
    }

    private FocusableWidget patternTile(PatternUse use) {
        PatternStyle style = PatternStyle.of(use.pattern());
        Label name = theme.paragraph(style.title(), Fonts.Style.SMALL, style.colour());
        FocusableWidget tile = tile(style.title(), style.icon(), name, use.description());
        tile.add(theme.label(String.valueOf(summary.counts().get(use)), Fonts.Style.BOLD, Colours.CHALK))
                .padLeft(theme.gap(6));
        return tile.onAccept(() -> openLesson(use.pattern()));
    }

    private void openLesson(DesignPattern pattern) {
        services.screens()
                .open(new LessonScreen(services, services.lessons().library().forPattern(pattern)));
    }

    @Override
    protected List<FocusableWidget> buttons() {
        boolean ownMap = records.isEmpty();
        FocusableWidget on = new FocusableWidget(theme, GO_ON).onAccept(this::goOn);
        on.add(theme.label(ownMap ? "Play again, stronger" : GO_ON, Fonts.Style.BOLD, Colours.CHALK));
        return List.of(on, FocusableWidget.button(theme, "Quit to title", play::quitToTitle));
    }

    private void goOn() {
        if (Campaign.isLastLevel(play.level())) {
            play.showEnding(summary);
        } else {
            services.screens()
                    .open(new UpgradeScreen(
                            services,
                            play.mapRunner().player().progress(),
                            boon -> play.startNextLevel(summary, boon)));
        }
    }

    /** A level that is won cannot be resumed. */
    @Override
    protected void goBack() {
        focus.prefer(GO_ON);
        rebuild();
    }
}
