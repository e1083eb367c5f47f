package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Learned;
import patternkeep.tools.lessons.Lesson;
import patternkeep.tools.lessons.Library;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.lens.Pen;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Page;
import patternkeep.view.ui.Shell;

/** All the lessons in the suggested order, with how far the learner has come in each. */
public final class MapPage extends Page {
    private final List<Lesson> lessons = new ArrayList<>();
    private final Learned learned;

    public MapPage(Shell shell) {
        super(shell, "lessons");
        Library library = shell.school().library();
        learned = shell.school().learned();
        lessons.addAll(library.builtIn());
        lessons.addAll(library.addedIn(shell.home(), fault -> shell.tell(fault.getMessage())));
        suggested().ifPresent(lesson -> focus.prefer("lesson " + lesson.id()));
    }

    private Optional<Lesson> suggested() {
        return lessons.stream().filter(lesson -> !learned.isFinished(lesson)).findFirst();
    }

    @Override
    protected void build(Table page) {
        int columns = theme.fits(62, 0) ? 4 : theme.fits(46, 0) ? 3 : theme.fits(32, 0) ? 2 : 1;
        Table grid = new Table().pad(theme.gap(4));
        grid.defaults().grow().uniformX().minWidth(0).prefWidth(0).space(theme.gap(8));
        for (int first = 0; first < lessons.size(); first += columns) {
            List<Control> row = lessons.subList(first, Math.min(lessons.size(), first + columns)).stream()
                    .map(this::tile)
                    .toList();
            row.forEach(grid::add);
            if (row.size() < columns) {
                grid.add(tip()).colspan(columns - row.size()).uniform(false, false);
            }
            grid.row();
            focus.addRow(row);
        }
        long finished = lessons.stream().filter(learned::isFinished).count();
        Table head = new Table();
        head.add(theme.label("Learn", Fonts.Style.HEADING, Ink.GOLD)).padRight(theme.em(1));
        Kit.addLine(
                head,
                theme.label(
                        finished + " of " + lessons.size() + " finished"
                                + (columns > 2 ? ". Take them in any order; the numbers are a suggestion." : ""),
                        Fonts.Style.SMALL,
                        Ink.MIST));
        head.add(focus.add(Control.button(theme, "Back", this::back)));
        new Kit(shell).cover(page);
        page.defaults().width(theme.atMost(72));
        page.add(head).row();
        page.add(scrolling(grid)).growY();
        Kit.settle(page, grid);
    }

    private Label tip() {
        Label tip = theme.paragraph(
                "A lesson takes five to ten minutes, and needs only basic Java.\nIn the game, "
                        + shell.prompts().of(Action.LENS) + " freezes any moment and shows its calls. From there, "
                        + shell.prompts().of(Action.LENS_LESSON) + " opens their lesson.",
                Fonts.Style.SMALL,
                Ink.MIST);
        tip.setAlignment(Align.center);
        return tip;
    }

    private Control tile(Lesson lesson) {
        Emblem emblem = Emblem.of(lesson.pattern());
        List<Leaf> core = lesson.chapters().get(0).leaves();
        int done = learned.doneOf(lesson, core);
        Control tile = new Control(theme, "lesson " + lesson.id())
                .onAccept(() -> shell.pages().open(new LessonPage(shell, lesson)));
        Table name = new Table();
        name.add(new Kit(shell).icon(emblem, Pen.iconScale(theme) + 1)).padRight(theme.gap(8));
        name.add(theme.paragraph((lessons.indexOf(lesson) + 1) + ". " + lesson.title(), Fonts.Style.BOLD, Ink.CHALK))
                .growX();
        Label summary = theme.paragraph(lesson.summary().plain(), Fonts.Style.SMALL, Ink.MIST);
        summary.setAlignment(Align.topLeft);
        tile.pad(theme.gap(10)).defaults().space(theme.gap(5));
        tile.add(name).colspan(2).growX().row();
        tile.add(summary).colspan(2).grow().row();
        tile.add(new Meter(theme, () -> (double) done / core.size(), core.size(), emblem.colour()))
                .growX()
                .height(theme.gap(7));
        tile.add(theme.label(
                        standing(lesson, done), Fonts.Style.SMALL, learned.isFinished(lesson) ? Ink.MOSS : Ink.GOLD))
                .minWidth(theme.em(5.5f))
                .getActor()
                .setAlignment(Align.right);
        shell.log("lesson progress " + lesson.id() + " " + done + " of " + core.size());
        return tile;
    }

    private String standing(Lesson lesson, int done) {
        if (learned.isFinished(lesson)) {
            int more = lesson.leaves().size() - learned.doneOf(lesson, lesson.leaves());
            return more == 0 ? "✓ All done" : "✓ " + more + " to explore";
        }
        if (done > 0) {
            return "Go on";
        }
        return suggested().filter(lesson::equals).isPresent() ? "Start here" : "";
    }
}
