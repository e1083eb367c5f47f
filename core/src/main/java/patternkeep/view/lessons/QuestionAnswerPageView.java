package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.utils.Drawable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.learn.lessons.model.QuestionAnswerActivity;
import patternkeep.view.art.Colours;
import patternkeep.view.input.ButtonPrompts;
import patternkeep.view.lessons.widgets.StyledTextWidget;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.ScrollingColumn;

/** A lesson page with a list of questions. It shows the answer to the chosen one. */
final class QuestionAnswerPageView extends LessonPageView {
    /** The share of the height that an answer may take when source code stands under it. */
    private static final float ANSWER_SHARE = 0.6f;

    private final List<QuestionAnswerActivity.Note> notes;
    private final Set<QuestionAnswerActivity.Note> read = new HashSet<>();
    private QuestionAnswerActivity.@Nullable Note open;

    QuestionAnswerPageView(Context context, QuestionAnswerActivity notes) {
        super(context);

        this.notes = notes.notes();
        done = this.notes.isEmpty();
        focus.prefer("note 0");
    }

    private void open(QuestionAnswerActivity.Note note) {
        open = note;
        read.add(note);
        done = read.containsAll(notes);
        // Focus on the next unread question, so that one key steps through them all.
        notes.stream()
                .filter(next -> !read.contains(next))
                .findFirst()
                .ifPresent(next -> focus.prefer("note " + notes.indexOf(next)));
        services.log("lesson note " + (notes.indexOf(note) + 1) + " of " + notes.size());
    }

    @Override
    void addTo(LessonPageLayout layout) {
        boolean wide = layout.isWide();
        layout.addText(page.introduction());
        for (QuestionAnswerActivity.Note note : notes) {
            String text = (read.contains(note) ? "✓  " : "") + note.title();
            layout.addButtons(button("note " + notes.indexOf(note), text, () -> open(note)));
            if (!wide && note.equals(open)) {
                layout.addCallout(note.text(), colour);
                showSource(note, layout);
            }
        }
        if (done) {
            layout.addCallout(page.conclusion(), colour);
        }
        if (wide) {
            showBeside(layout);
        }
    }

    private void showBeside(LessonPageLayout layout) {

        Table answer = theme.panel();
        if (open == null) {
            answer.add(theme.label("Choose a question.", Fonts.Style.BODY, Colours.MIST));
            layout.addFillingPane(answer);
            return;
        }
        float room = Math.min(theme.em(40), Gdx.graphics.getWidth() - layout.textColumnWidth() - theme.gap(80));
        answer.top().left().defaults().left();
        answer.add(theme.paragraph(open.title(), Fonts.Style.HEADING, colour))
                .width(room)
                .padBottom(theme.gap(10))
                .row();
        answer.add(new StyledTextWidget(services, open.text(), room));
        float maxEms = layout.heightEms() * (open.sources().isEmpty() ? 1 : ANSWER_SHARE);
        answer.pack();
        if (answer.getPrefHeight() > theme.em(maxEms)) {
            layout.addPane(scrolling(answer), maxEms);
            showSource(open, layout);
        } else if (open.sources().isEmpty()) {
            layout.addFillingPane(answer);
        } else {
            layout.panes().add(answer).row();
            showSource(open, layout);
        }
    }

    /** The wheel scrolls it, and so do the left and right keys while it has the focus, as in the other panes. */
    private FocusableWidget scrolling(Table answer) {
        ScrollingColumn column = new ScrollingColumn(theme);
        answer.pad(theme.gap(6)).setBackground((Drawable) null);
        column.refill().add(answer);
        FocusableWidget frame = new FocusableWidget(theme, "answer").onAdjust(step -> column.onWheel(0, step));
        ButtonPrompts prompts = services.prompts();
        String keys = prompts.inputNameFor(InputAction.MENU_LEFT) + " " + prompts.inputNameFor(InputAction.MENU_RIGHT)
                + " scroll";
        frame.pad(theme.gap(3)).add(column).grow().minSize(0).prefSize(0).row();
        frame.add(theme.liveLabel(
                        () -> focus.current().filter(frame::equals).isPresent() ? keys : "↕ more",
                        Fonts.Style.SMALL,
                        Colours.GOLD))
                .right()
                .padRight(theme.gap(8));
        return focus.addKeyboardOnly(frame);
    }

    private void showSource(QuestionAnswerActivity.Note note, LessonPageLayout layout) {
        if (!note.sources().isEmpty()) {
            LessonSourcePane listing = new LessonSourcePane(services, note.sources());
            layout.addFillingPane(layout.framed(listing.title(), listing));
        }
    }
}
