package patternkeep.view.play;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.campaign.Campaign;
import patternkeep.campaign.HighScoreFile;
import patternkeep.campaign.LevelHighScore;
import patternkeep.campaign.summary.BestMomentOfPlay;
import patternkeep.campaign.summary.FoundItemCount;
import patternkeep.campaign.summary.LevelSummary;
import patternkeep.campaign.summary.SummaryPatternUseKind;
import patternkeep.level.LevelLoader;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.upgrades.Progress;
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
    private static final String GO_ON = "Continue";

    private final PlayScreen play;
    private final LevelSummary summary;
    private final Optional<HighScoreFile.Update> records;

    VictoryScreen(GameServices services, PlayScreen play, LevelSummary summary) {
        super(services, "summary", "Victory!", 56);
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
    protected String subtitle() {
        String title = play.level().title();
        return LevelLoader.builtInNumberOf(play.level())
                .map(number -> number + ". " + title)
                .orElse(title);
    }

    @Override
    protected void fill(Table body) {
        addFigures(body, figures());
        summary.eligibility().refusal().ifPresent(refusal -> {
            String note = refusal + (records.isPresent() ? " The level still counts as won." : "");
            addText(body, "no record", theme.centredParagraph(note, Fonts.Style.SMALL, Colours.AMBER));
        });
        List<FocusableWidget> offers = new ArrayList<>();
        summary.bestMoment().ifPresent(best -> offers.add(bestMomentTile(best)));
        offers.add(lessonTile(Campaign.patternToLearn(play.level(), summary)));
        body.add(grid(offers, columnsThatFit(22, 2))).row();
        if (!summary.counts().isEmpty()) {
            body.add(theme.wrappedCaption("The patterns that the game used. Choose one to open its lesson."))
                    .padTop(theme.gap(4))
                    .row();
            List<FocusableWidget> tiles =
                    summary.counts().keySet().stream().map(this::patternTile).toList();
            body.add(grid(tiles, columnsThatFit(17, 3))).row();
        }
    }

    private List<Table> figures() {
        Table time = figure("Time", PlayTimeFormat.toHundredths(summary.steps()));
        Table points = figure("Points", Long.toString(summary.points()));
        Table secrets = figure("Secrets", foundOfAll(summary.relics()));
        records.ifPresent(update -> {
            LevelHighScore best = update.after();
            best.steps().ifPresent(steps -> addRecord(time, update.isFastest(), PlayTimeFormat.toHundredths(steps)));
            best.points().ifPresent(most -> addRecord(points, update.hasMostPoints(), Long.toString(most)));
            if (best.relics() > 0) {
                addRecord(secrets, update.hasMostRelics(), Integer.toString(best.relics()));
            }
        });
        List<Table> figures = new ArrayList<>(List.of(time, points));
        if (summary.gems().total() > 0) {
            figures.add(figure("Gems", foundOfAll(summary.gems())));
        }
        if (summary.relics().total() > 0) {
            figures.add(secrets);
        }
        return figures;
    }

    private static String foundOfAll(FoundItemCount count) {
        return count.found() + " of " + count.total();
    }

    private void addRecord(Table figure, boolean isNew, String best) {
        if (isNew) {
            figure.add(theme.label("★ New record", Fonts.Style.SMALL, Colours.GOLD));
        } else {
            figure.add(theme.caption("Best " + best));
        }
    }

    private FocusableWidget bestMomentTile(BestMomentOfPlay best) {
        String text = "Your best moment, " + PlayTimeFormat.toSeconds(best.step()) + ", in the lens";
        Label name = theme.paragraph(text, Fonts.Style.BOLD, Colours.CHALK);
        return tile("Your best moment", "icon-strong", name, best.move().description() + ".")
                .onAccept(() -> play.openLensOn(best));
    }

    private FocusableWidget lessonTile(DesignPattern pattern) {
        PatternStyle style = PatternStyle.of(pattern);
        Label name = theme.paragraph("The lesson: " + style.title(), Fonts.Style.BOLD, Colours.CHALK);
        return tile("The lesson", style.icon(), name, style.summary()).onAccept(() -> openLesson(pattern));
    }

    private FocusableWidget patternTile(SummaryPatternUseKind use) {
        PatternStyle style = PatternStyle.of(use.pattern());
        Label name = theme.paragraph(style.title(), Fonts.Style.SMALL, style.colour());
        FocusableWidget tile = tile(style.title(), style.icon(), name, use.description());
        tile.add(theme.bold(String.valueOf(summary.counts().get(use)), Colours.CHALK))
                .padLeft(theme.gap(6));
        return tile.onAccept(() -> openLesson(use.pattern()));
    }

    private void openLesson(DesignPattern pattern) {
        screens.open(new LessonScreen(services, services.lessons().library().forPattern(pattern)));
    }

    @Override
    protected List<FocusableWidget> buttons() {
        boolean ownMap = records.isEmpty();
        FocusableWidget on = new FocusableWidget(theme, GO_ON).onAccept(this::goOn);
        on.add(theme.bold(ownMap ? "Play again, stronger" : GO_ON, Colours.CHALK));
        return List.of(on, FocusableWidget.button(theme, "Quit to title", play.switcher()::quitToTitle));
    }

    private void goOn() {
        if (Campaign.isLastLevel(play.level())) {
            play.switcher().showEnding(summary);
        } else {
            Progress progress = play.mapRunner().player().progress();
            screens.open(new UpgradeScreen(
                    services, progress, boon -> play.switcher().startNextLevel(summary, boon)));
        }
    }

    /** A level that is won cannot be resumed. */
    @Override
    protected void goBack() {
        focus.prefer(GO_ON);
        rebuild();
    }
}
