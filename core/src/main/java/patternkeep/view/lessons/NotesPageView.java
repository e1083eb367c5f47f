package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.NoteList;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.UiTheme;

/** A lesson page with a list of questions. It shows the answer to the chosen one. */
final class NotesPageView implements LessonPageView {
    private final LessonScreenContext context;
    private final LessonPage page;
    private final List<NoteList.Note> notes;
    private final Set<NoteList.Note> read = new HashSet<>();
    private NoteList.@Nullable Note open;

    NotesPageView(LessonScreenContext context, LessonPage page, NoteList notes) {
        this.context = context;
        this.page = page;
        this.notes = notes.notes();
        context.focus().prefer("note 0");
    }

    private void open(NoteList.Note note) {
        open = note;
        read.add(note);
        // Focus on the next unread question, so that one key steps through them all.
        notes.stream()
                .filter(next -> !read.contains(next))
                .findFirst()
                .ifPresent(next -> context.focus().prefer("note " + notes.indexOf(next)));
        context.services().log("lesson note " + (notes.indexOf(note) + 1) + " of " + notes.size());
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        boolean wide = LessonPageLayout.isWide(context.theme());
        layout.addText(page.introduction());
        for (NoteList.Note note : notes) {
            layout.addButtons(context.button(
                    "note " + notes.indexOf(note),
                    (read.contains(note) ? "✓  " : "") + note.title(),
                    () -> open(note)));
            if (!wide && note.equals(open)) {
                layout.addCallout(note.text(), context.colour());
                showSource(note, layout);
            }
        }
        if (isDone()) {
            layout.addCallout(page.conclusion(), context.colour());
        }
        if (wide) {
            showBeside(layout);
        }
    }

    private void showBeside(LessonPageLayout layout) {
        UiTheme theme = context.theme();
        Table answer = theme.panel();
        if (open == null) {
            answer.add(theme.label("Choose a question.", Fonts.Style.BODY, Colours.MIST));
            layout.addFillingPane(answer);
            return;
        }
        float room = Math.min(theme.em(40), Gdx.graphics.getWidth() - layout.textColumnWidth() - theme.gap(80));
        answer.top().left().defaults().left();
        answer.add(theme.paragraph(open.title(), Fonts.Style.HEADING, context.colour()))
                .width(room)
                .padBottom(theme.gap(10))
                .row();
        answer.add(new StyledTextWidget(context.services(), open.text(), room));
        if (open.sources().isEmpty()) {
            layout.addFillingPane(answer);
        } else {
            layout.panes().orElseThrow().add(answer).row();
            showSource(open, layout);
        }
    }

    private void showSource(NoteList.Note note, LessonPageLayout layout) {
        if (!note.sources().isEmpty()) {
            SourceExcerptPane listing = new SourceExcerptPane(context.services(), note.sources());
            layout.addFillingPane(layout.framed(listing.title(), listing));
        }
    }

    @Override
    public boolean isDone() {
        return read.containsAll(notes);
    }
}
