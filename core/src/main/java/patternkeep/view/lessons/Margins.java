package patternkeep.view.lessons;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Lesson;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Kit;
import patternkeep.view.lens.Pen;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Focus;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** What stands above and below every page of a lesson: where the learner is, and the ways on. */
record Margins(Shell shell, Lesson lesson, Leaf leaf, boolean overTheLens) {
    Table head(Consumer<Leaf> turnTo) {
        Theme theme = shell.theme();
        Emblem emblem = Emblem.of(lesson.pattern());
        Lesson.Chapter chapter = lesson.chapterOf(leaf);
        Table bar = new Table();
        bar.defaults().spaceLeft(theme.gap(4));
        if (!Easel.isWide(theme)) {
            Kit.addLine(bar, theme.label(leaf.title(), Fonts.Style.BOLD, Ink.GOLD));
            bar.add(theme.label(
                    (chapter.leaves().indexOf(leaf) + 1) + " of "
                            + chapter.leaves().size(),
                    Fonts.Style.SMALL,
                    Ink.MIST));
            return bar;
        }
        Table words = new Table();
        String place =
                chapter.equals(lesson.chapters().get(0)) ? lesson.title() : lesson.title() + "  ›  " + chapter.title();
        Kit.addLine(words, theme.label(place, Fonts.Style.SMALL, emblem.colour()))
                .row();
        Kit.addLine(words, theme.label(leaf.title(), Fonts.Style.HEADING, Ink.CHALK));
        bar.add(new Kit(shell).icon(emblem, Pen.iconScale(theme) + 2)).pad(0, theme.gap(4), 0, theme.gap(8));
        bar.add(words).growX();
        int at = chapter.leaves().indexOf(leaf);
        for (int i = Math.max(0, at - 7); i < Math.min(chapter.leaves().size(), at + 8); i++) {
            bar.add(pip(chapter.leaves().get(i), i + 1, turnTo)).size(theme.em(1.7f));
        }
        return bar;
    }

    private Control pip(Leaf other, int number, Consumer<Leaf> turnTo) {
        Theme theme = shell.theme();
        boolean done = shell.school().learned().isDone(lesson, other);
        Control pip = new Control(theme, "pip " + number)
                .onAccept(() -> turnTo.accept(other))
                .clickable();
        pip.pad(0)
                .add(theme.label(done ? "✓" : Integer.toString(number), Fonts.Style.SMALL, done ? Ink.MOSS : Ink.MIST));
        if (other.equals(leaf)) {
            pip.setBackground(theme.plate(Ink.SLATE, Ink.CHALK, 2));
        }
        return pip;
    }

    Table foot(Focus focus, Consumer<Action> act, Runnable contents) {
        boolean wide = Easel.isWide(shell.theme());
        Control close = button("close", "Close", Action.MENU_BACK, act);
        Control list = new Control(shell.theme(), "contents").onAccept(contents);
        list.add(shell.theme().label(wide ? "Contents" : "All", Fonts.Style.SMALL, Ink.CHALK));
        Control previous = button("previous", wide ? "Previous" : "Back", Action.MENU_PREVIOUS_TAB, act);
        Control next = button(LessonPage.NEXT, wide ? onward() : "Next", Action.MENU_NEXT_TAB, act);
        List<Control> ways = new ArrayList<>(List.of(close, list));
        if (overTheLens && wide) {
            ways.add(button("game", "Back to the game", Action.LENS_LESSON, act));
        }
        focus.addRow(Stream.concat(ways.stream(), Stream.of(previous, next)).toList());
        Table bar = new Table();
        bar.defaults().space(shell.theme().gap(6)).fillY();
        ways.forEach(bar::add);
        boolean finished = wide && shell.school().learned().isFinished(lesson);
        Label news = shell.theme().label(finished ? "✓ Lesson finished" : "", Fonts.Style.SMALL, Ink.MOSS);
        news.setAlignment(Align.center);
        Kit.addLine(bar, news);
        bar.add(previous, next);
        return bar;
    }

    private String onward() {
        int at = lesson.leaves().indexOf(leaf);
        if (at + 1 == lesson.leaves().size()) {
            return "Leave the lesson";
        }
        Lesson.Chapter coming = lesson.chapterOf(lesson.leaves().get(at + 1));
        return coming.equals(lesson.chapterOf(leaf)) ? "Next page" : "Go further: " + coming.title();
    }

    private Control button(String id, String words, Action action, Consumer<Action> act) {
        Theme theme = shell.theme();
        Control button = new Control(theme, id).onAccept(() -> act.accept(action));
        button.pad(theme.gap(5), theme.gap(6), theme.gap(5), theme.gap(10));
        button.add(shell.keyCap(action)).padRight(theme.gap(6));
        button.add(theme.label(words, Fonts.Style.SMALL, Ink.CHALK));
        return button;
    }
}
