package patternkeep.tools.lessons;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Named;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Spelling;

/** Reads a lesson's Markdown into chapters and pages. It runs none of the scripts. */
final class LessonReader {
    private static final int VERSION = 1;
    private static final int MOST_LEAVES = 60;
    private static final int MOST_CHAPTERS = 6;

    private final Deque<Section> sections;
    private final Sources sources;
    private final Set<String> titles = new HashSet<>();

    private LessonReader(List<Section> sections, Sources sources) {
        this.sections = new ArrayDeque<>(sections);
        this.sources = sources;
    }

    /** Throws {@link BadInput} at the first fault. */
    static Lesson read(String file, String text, Sources sources) {
        List<Section> sections = Section.allIn(file, text);
        if (sections.isEmpty() || sections.get(0).level() != 1) {
            throw new BadInput(Place.startOf(file), "a lesson begins with its title, such as '# Observer'");
        }
        return new LessonReader(sections, sources).lesson();
    }

    private Lesson lesson() {
        Section top = sections.element();
        List<Passage.Row> lines = top.require("lesson");
        requireKnownVersion(lines);
        Form form = new Form(lines, "version", "id", "pattern");
        form.one("version");
        Passage.Row named = form.one("pattern");
        DesignPattern pattern = Named.find(DesignPattern.values(), Spelling.fold(named.text()))
                .orElseThrow(() ->
                        named.fault(Spelling.unknown("pattern", named.text(), Named.ids(DesignPattern.values()))));
        Passage.Row id = form.one("id");
        if (!id.text().matches("[\\p{L}\\p{M}\\p{N}-]{1,40}")) {
            throw id.fault("an id is up to 40 letters, digits and hyphens");
        }
        List<Lesson.Chapter> chapters = new ArrayList<>();
        while (!sections.isEmpty()) {
            if (chapters.size() == MOST_CHAPTERS) {
                throw sections.element().fault("a lesson may have at most " + MOST_CHAPTERS + " chapters");
            }
            chapters.add(chapter(new LeafReader(pattern, sources), chapters.isEmpty()));
        }
        return new Lesson(Spelling.fold(id.text()), top.title(), pattern, top.text(), chapters);
    }

    /** First, since by this version's rules a newer lesson may be full of faults that are none. */
    private static void requireKnownVersion(List<Passage.Row> lines) {
        for (Passage.Row line : lines) {
            if (Cells.key(line).equals("version") && Form.whole(Cells.rest(line), 1, 999_999) > VERSION) {
                throw line.fault("this lesson needs a newer Patternkeep; this one reads version " + VERSION);
            }
        }
    }

    private Lesson.Chapter chapter(LeafReader reader, boolean first) {
        Section heading = sections.remove();
        heading.finish();
        if (!first && !heading.text().isEmpty()) {
            throw heading.fault("text belongs on a page; begin one with '## Title'");
        }
        List<Leaf> leaves = new ArrayList<>();
        while (!sections.isEmpty() && sections.element().level() > 1) {
            leaves.add(leaf(reader));
        }
        if (leaves.isEmpty()) {
            throw heading.fault("there is no page under this heading; begin one with '## Title'");
        }
        return new Lesson.Chapter(heading.title(), leaves);
    }

    private Leaf leaf(LeafReader reader) {
        Section page = sections.remove();
        if (page.level() != 2) {
            throw page.fault("a note belongs on a page; begin one with '## Title'");
        }
        // Progress remembers a page by its title.
        if (!titles.add(page.title())) {
            throw page.fault("another page has this title");
        }
        if (titles.size() > MOST_LEAVES) {
            throw page.fault("a lesson may have at most " + MOST_LEAVES + " pages");
        }
        List<Section> notes = new ArrayList<>();
        while (!sections.isEmpty() && sections.element().level() > 2) {
            notes.add(sections.remove());
        }
        return reader.read(page, notes);
    }
}
