package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.function.Consumer;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Lesson;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.ui.Card;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** Every page of a lesson, by chapter. */
final class ContentsPage extends Card {
    private final Lesson lesson;
    private final Consumer<Leaf> turnTo;

    ContentsPage(Shell shell, Lesson lesson, Leaf open, Consumer<Leaf> turnTo) {
        super(shell, "lesson-contents");
        this.lesson = lesson;
        this.turnTo = turnTo;
        focus.prefer("page " + open.title());
    }

    @Override
    protected String heading() {
        return lesson.title();
    }

    @Override
    protected void fill(Table body) {
        body.defaults().space(theme.gap(4));
        for (Lesson.Chapter chapter : lesson.chapters()) {
            if (!chapter.equals(lesson.chapters().get(0))) {
                body.add(theme.paragraph(chapter.title(), Fonts.Style.BOLD, Ink.AMBER))
                        .padTop(theme.gap(8))
                        .row();
            }
            chapter.leaves().forEach(leaf -> body.add(focus.add(rowOf(leaf))).row());
        }
        offer(body, "Back", this::back);
    }

    private Control rowOf(Leaf leaf) {
        Control row = new Control(theme, "page " + leaf.title()).onAccept(() -> {
            shell.pages().close();
            turnTo.accept(leaf);
        });
        Kit.addLine(row, theme.label(leaf.title(), Fonts.Style.SMALL, Ink.CHALK));
        row.add(theme.label(shell.school().learned().isDone(lesson, leaf) ? "✓" : "", Fonts.Style.SMALL, Ink.MOSS));
        return row;
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
