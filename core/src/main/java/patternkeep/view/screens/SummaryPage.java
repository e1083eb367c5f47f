package patternkeep.view.screens;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.campaign.Best;
import patternkeep.tools.campaign.Campaign;
import patternkeep.tools.campaign.Firing;
import patternkeep.tools.campaign.Haul;
import patternkeep.tools.campaign.Highlight;
import patternkeep.tools.campaign.Records;
import patternkeep.tools.campaign.Report;
import patternkeep.tools.levels.Levels;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.lessons.LessonPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** After a victory: how it went, and which patterns made it happen. Nothing here has to be read. */
final class SummaryPage extends Sheet {
    private static final String ON = "Go on";

    private final PlayPage play;
    private final Report report;
    private final Optional<Records.Update> records;

    SummaryPage(Shell shell, PlayPage play, Report report) {
        super(shell, "summary", 56);
        this.play = play;
        this.report = report;
        records = Levels.numberOf(play.level()).map(number -> shell.records().note(number, report));

        if (records.filter(update -> !update.before().equals(update.after())).isPresent()) {
            shell.speaker().play("record");
        }
        shell.log("summary " + report.steps() + " steps " + report.points() + " points " + report.counts());
        focus.prefer(ON);
    }

    @Override
    String heading() {
        return "Victory!";
    }

    @Override
    String aside() {
        return Levels.numberOf(play.level()).map(number -> number + ". ").orElse("")
                + play.level().title();
    }

    @Override
    void fill(Table body) {
        figures(body, figures());
        if (report.meddled()) {
            Table note = new Table();
            String unlocked = records.isPresent() ? " The level still counts as won." : "";
            note.add(theme.paragraph(
                            "The console or a what-if changed this play, so it sets no record." + unlocked,
                            Fonts.Style.SMALL,
                            Ink.AMBER))
                    .growX()
                    .getActor()
                    .setAlignment(Align.center);
            body.add(passage("no record", note)).row();
        }
        List<Control> offers = new ArrayList<>();
        report.best().ifPresent(best -> offers.add(momentTile(best)));
        offers.add(lessonTile(Campaign.lessonOf(play.level(), report)));
        body.add(grid(offers, columns(22, 2))).row();
        if (!report.counts().isEmpty()) {
            body.add(theme.paragraph("The patterns that fired. Each opens its lesson.", Fonts.Style.SMALL, Ink.MIST))
                    .padTop(theme.gap(4))
                    .row();
            body.add(grid(
                            report.counts().keySet().stream()
                                    .map(this::patternTile)
                                    .toList(),
                            columns(17, 3)))
                    .row();
        }
    }

    private List<Table> figures() {
        List<Table> figures = new ArrayList<>();
        figures.add(judged(
                figure("Time", PlayTime.exactly(report.steps())),
                Records.Update::isFastest,
                best -> best.steps().stream().mapToObj(PlayTime::exactly).findFirst()));
        figures.add(judged(
                figure("Points", Long.toString(report.points())),
                Records.Update::isRichest,
                best -> best.points().stream().mapToObj(Long::toString).findFirst()));
        if (report.gems().all() > 0) {
            figures.add(figure("Gems", words(report.gems())));
        }
        if (report.relics().all() > 0) {
            figures.add(judged(
                    figure("Secrets", words(report.relics())),
                    Records.Update::hasMostRelics,
                    best -> Optional.of(best.relics())
                            .filter(relics -> relics > 0)
                            .map(String::valueOf)));
        }
        return figures;
    }

    private static String words(Haul haul) {
        return haul.found() + " of " + haul.all();
    }

    /** Says under the figure that it is a record, or else what the record is. */
    private Table judged(Table figure, Predicate<Records.Update> isNew, Function<Best, Optional<String>> record) {
        if (records.filter(isNew).isPresent()) {
            figure.add(theme.label("★ New record", Fonts.Style.SMALL, Ink.GOLD));
        } else {
            records.map(Records.Update::after)
                    .flatMap(record)
                    .ifPresent(best -> figure.add(theme.label("Best " + best, Fonts.Style.SMALL, Ink.MIST)));
        }
        return figure;
    }

    private Control momentTile(Highlight best) {
        Label name = theme.paragraph(
                "Your best moment, " + PlayTime.of(best.step()) + ", in the lens", Fonts.Style.BOLD, Ink.CHALK);
        return tile("Your best moment", "icon-strong", name, best.feat().words() + ".")
                .onAccept(() -> play.openLensOn(best));
    }

    private Control lessonTile(DesignPattern pattern) {
        Emblem emblem = Emblem.of(pattern);
        Label name = theme.paragraph("The lesson: " + emblem.title(), Fonts.Style.BOLD, Ink.CHALK);
        return tile("The lesson", emblem.sprite(), name, emblem.gist()).onAccept(() -> teach(pattern));
    }

    private Control patternTile(Firing firing) {
        Emblem emblem = Emblem.of(firing.pattern());
        Label name = theme.paragraph(emblem.title(), Fonts.Style.SMALL, emblem.colour());
        Control tile = tile(emblem.title(), emblem.sprite(), name, firing.words());
        tile.add(theme.label(String.valueOf(report.counts().get(firing)), Fonts.Style.BOLD, Ink.CHALK))
                .padLeft(theme.gap(6));
        return tile.onAccept(() -> teach(firing.pattern()));
    }

    private void teach(DesignPattern pattern) {
        shell.pages().open(new LessonPage(shell, shell.school().library().of(pattern)));
    }

    @Override
    List<Control> buttons() {
        boolean ownMap = records.isEmpty();
        Control on = new Control(theme, ON).onAccept(this::goOn);
        on.add(theme.label(ownMap ? "Play again, stronger" : ON, Fonts.Style.BOLD, Ink.CHALK));
        return List.of(on, Control.button(theme, "Quit to title", play::leave));
    }

    private void goOn() {
        if (Campaign.endsWith(play.level())) {
            play.end(report);
        } else {
            shell.pages()
                    .open(new UpgradePage(
                            shell, play.quest().player().progress(), boon -> play.goOnStronger(report, boon)));
        }
    }

    /** There is no way back into a level that is won. */
    @Override
    protected void back() {
        focus.prefer(ON);
        rebuild();
    }
}
