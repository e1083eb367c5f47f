package patternkeep.view.lessons.progress;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import patternkeep.learn.lessons.LessonMastery;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.PanelScreen;

/** Asks which progress to reset: that of one lesson, or all. */
public final class ResetChoiceDialog extends PanelScreen {
    private final List<Lesson> lessons;

    public ResetChoiceDialog(GameServices services, List<Lesson> lessons) {
        super(services, "reset-choice");
        this.lessons = lessons;
    }

    @Override
    protected String heading() {
        return "Reset progress";
    }

    @Override
    protected void fill(Table body) {
        addText(body, "Choose what to reset. The game asks you again before it changes anything.", Colours.MIST);
        addButton(body, "Cancel", this::goBack);
        addClosingButton(body, "All lessons and exercises", () -> confirm(Optional.empty()));
        for (Lesson lesson : lessons) {
            if (services.lessons().progress().isStarted(lesson)) {
                FocusableWidget button = new FocusableWidget(theme, "reset " + lesson.id()).onAccept(() -> {
                    screens.close();
                    confirm(Optional.of(lesson));
                });
                LessonMastery mastery = services.lessons().masteryOf(lesson);
                LensWidgetFactory.addLine(button, theme.label(lesson.title(), Fonts.Style.SMALL, Colours.CHALK));
                button.add(theme.label(MasteryText.status(mastery), Fonts.Style.SMALL, MasteryText.colour(mastery)));
                body.add(focus.add(button)).row();
            }
        }
    }

    private void confirm(Optional<Lesson> lesson) {
        screens.open(new ResetConfirmationDialog(services, lesson));
    }

    @Override
    protected boolean isDialog() {
        return true;
    }
}
