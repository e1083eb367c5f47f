package patternkeep.view.lessons;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Notes;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** Questions, and the answer to the one that is open. */
final class NotesBoard implements Board {
    private final Desk desk;
    private final Leaf leaf;
    private final List<Notes.Note> notes;
    private final Set<Notes.Note> read = new HashSet<>();
    private Notes.@Nullable Note open;

    NotesBoard(Desk desk, Leaf leaf, Notes notes) {
        this.desk = desk;
        this.leaf = leaf;
        this.notes = notes.notes();
        desk.focus().prefer("note 0");
    }

    private void open(Notes.Note note) {
        open = note;
        read.add(note);
        // One key reads them all.
        notes.stream()
                .filter(next -> !read.contains(next))
                .findFirst()
                .ifPresent(next -> desk.focus().prefer("note " + notes.indexOf(next)));
        desk.shell().log("lesson note " + (notes.indexOf(note) + 1) + " of " + notes.size());
    }

    @Override
    public void lay(Easel easel) {
        boolean wide = Easel.isWide(desk.theme());
        easel.text(leaf.before());
        for (Notes.Note note : notes) {
            easel.buttons(desk.button(
                    "note " + notes.indexOf(note),
                    (read.contains(note) ? "✓  " : "") + note.title(),
                    () -> open(note)));
            if (!wide && note.equals(open)) {
                easel.callout(note.text(), desk.colour());
                showSource(note, easel);
            }
        }
        if (isDone()) {
            easel.callout(leaf.after(), desk.colour());
        }
        if (wide) {
            showBeside(easel);
        }
    }

    private void showBeside(Easel easel) {
        Theme theme = desk.theme();
        Table answer = theme.panel();
        if (open == null) {
            answer.add(theme.label("Choose a question.", Fonts.Style.BODY, Ink.MIST));
            easel.fill(answer);
            return;
        }
        float room = Math.min(theme.em(40), Gdx.graphics.getWidth() - easel.width() - theme.gap(80));
        answer.top().left().defaults().left();
        answer.add(theme.paragraph(open.title(), Fonts.Style.HEADING, desk.colour()))
                .width(room)
                .padBottom(theme.gap(10))
                .row();
        answer.add(new ProseView(desk.shell(), open.text(), room));
        if (open.sources().isEmpty()) {
            easel.fill(answer);
        } else {
            easel.panes().orElseThrow().add(answer).row();
            showSource(open, easel);
        }
    }

    private void showSource(Notes.Note note, Easel easel) {
        if (!note.sources().isEmpty()) {
            ListingPane listing = new ListingPane(desk.shell(), note.sources());
            easel.fill(easel.framed(listing.title(), listing));
        }
    }

    @Override
    public boolean isDone() {
        return read.containsAll(notes);
    }
}
