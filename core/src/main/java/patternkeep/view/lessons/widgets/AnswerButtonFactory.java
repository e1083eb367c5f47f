package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import patternkeep.io.PrintableText;
import patternkeep.learn.lessons.model.AskedQuestion;
import patternkeep.learn.lessons.model.AskedQuestion.Choice;
import patternkeep.lens.source.HighlightedSourceFile;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.FocusNavigator;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/**
 * Creates the widgets with which a learner answers a question: a button for each answer, or for each line of code.
 *
 * @param chosen what the learner has chosen so far
 */
public record AnswerButtonFactory(
        GameServices services, FocusNavigator focus, AskedQuestion question, List<Choice> chosen) {
    /** A long answer wraps, so that the button fits into a column of this width. */
    public FocusableWidget answerButton(Choice choice, float columnWidth, Runnable onPick) {
        UiTheme theme = services.theme();
        FocusableWidget button = emptyButton(choice, onPick);
        button.pad(theme.gap(6), theme.gap(10), theme.gap(6), theme.gap(10));
        float room = columnWidth - theme.gap(34);
        if (question.mode() == AskedQuestion.AnswerMode.ALL_RIGHT_CHOICES) {
            Table box = new Table();
            box.setBackground(theme.background(Colours.NIGHT, Colours.MIST, 1));
            box.add(theme.label(chosen.contains(choice) ? "✓" : "", Fonts.Style.SMALL, Colours.GOLD));
            button.add(box).size(theme.em(1.1f)).padRight(theme.em(0.5f));
            room -= theme.em(1.6f);
        }
        button.add(new StyledTextWidget(services, choice.text(), room)).left().expandX();
        return button;
    }

    private FocusableWidget emptyButton(Choice choice, Runnable onPick) {
        String id = "choice " + (question.choices().indexOf(choice) + 1);
        services.log("lesson offers " + id + ": "
                + PrintableText.escape(choice.text().plainText()));
        return new FocusableWidget(services.theme(), id).onAccept(onPick);
    }

    /** The question's code. Each line that is a choice is a button. */
    public Table codeLines(float width, Consumer<Choice> onPick) {
        return code(width, choice -> focus.add(emptyButton(choice, () -> onPick.accept(choice))));
    }

    /** The question's code after the answer, with a frame round the wrong line and round the chosen line. */
    public Table markedCode(float width) {
        return code(width, choice -> {
            Table row = new Table();
            if (choice.correct() || chosen.contains(choice)) {
                row.setBackground(services.theme()
                        .background(Colours.SHADOW, choice.correct() ? Colours.MOSS : Colours.BLOOD, 2));
            }
            return row;
        });
    }

    private Table code(float width, Function<Choice, Table> rowOf) {
        UiTheme theme = services.theme();
        HighlightedSourceFile file = HighlightedSourceFile.of("", String.join("\n", question.code()));
        Table table = new Table().pad(theme.gap(6));
        table.setBackground(theme.background(Colours.DUSK, Colours.SLATE, 1));
        for (int line = 1; line <= file.lines().size(); line++) {
            Table row = choiceAt(line).map(rowOf).orElseGet(Table::new);
            row.pad(theme.gap(4))
                    .add(new CodeLineWidget(services, file, line, width - theme.gap(24)))
                    .left()
                    .expandX();
            table.add(row)
                    .growX()
                    .minWidth(0)
                    .prefWidth(0)
                    .spaceTop(theme.gap(1))
                    .row();
        }
        return table;
    }

    private Optional<Choice> choiceAt(int line) {
        return question.choices().stream()
                .filter(choice -> choice.line() == line)
                .findFirst();
    }
}
