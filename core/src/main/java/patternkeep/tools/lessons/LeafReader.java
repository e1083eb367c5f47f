package patternkeep.tools.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import patternkeep.rules.DesignPattern;
import patternkeep.tools.console.Passage;
import patternkeep.tools.lens.source.Sources;
import patternkeep.tools.text.Spelling;

/** Makes a page of a section. Its blocks decide what kind of page it is. */
record LeafReader(DesignPattern pattern, Sources sources) {
    private static final int MOST_NOTES = 6;
    private static final int MOST_ROLLED = 1_000;
    private static final int MOST_MISTAKES = 4;
    private static final Pattern LANDMARK = Pattern.compile("(\\w+)\\.(\\w+)(?:\\s+(\\w+))?");

    Leaf read(Section page, List<Section> notes) {
        Activity activity = notes.isEmpty() ? activity(page) : notes(notes);
        page.finish();
        return new Leaf(page.place(), page.title(), page.before(), page.after(), activity);
    }

    private Activity activity(Section page) {
        if (page.has("classes")) {
            return new Surveyor(sources).survey(page.take("classes"));
        }
        Sketch sketch = sketch(page);
        if (page.has("steps")) {
            return new Tour(
                    sketch,
                    page.take("steps").stream().map(LeafReader::landmark).toList());
        }
        if (page.has("predict")) {
            return riddle(sketch, excerpts(page), new Form(page.take("predict"), "roll", "answer", "wrong"));
        }
        if (page.has("challenge") || page.has("cards")) {
            return new ChallengeReader(page.require("cards")).read(sketch, page.require("challenge"));
        }
        return new Demo(sketch, excerpts(page));
    }

    private Sketch sketch(Section page) {
        List<String> calls = new ArrayList<>();
        for (Passage.Row line : page.take("calls")) {
            for (Passage.Row word : Cells.words(line)) {
                if (!word.text().matches("\\w+\\.(\\w+|\\*)")) {
                    throw word.fault("expected a method such as Shield.absorb, or Shield.*");
                }
                calls.add(word.text());
            }
        }
        return new Sketch(pattern, new Passage(page.take("scene")), new Passage(page.require("run")), calls);
    }

    private List<Excerpt> excerpts(Section section) {
        return section.take("source").stream()
                .flatMap(line -> Cells.words(line).stream())
                .flatMap(pointer -> Excerpt.at(pointer, sources).stream())
                .toList();
    }

    private Notes notes(List<Section> sections) {
        if (sections.size() > MOST_NOTES) {
            throw sections.get(MOST_NOTES).fault("a page has room for " + MOST_NOTES + " notes");
        }
        List<Notes.Note> notes = new ArrayList<>();
        for (Section section : sections) {
            notes.add(new Notes.Note(section.title(), section.text(), excerpts(section)));
            section.finish();
        }
        return new Notes(notes);
    }

    private static Tour.Landmark landmark(Passage.Row line) {
        String form = "Class.method [returns or a variable] | TEXT";
        List<Passage.Row> cells = Cells.split(line, form);
        Matcher where = LANDMARK.matcher(cells.get(0).text());
        if (!where.matches()) {
            throw line.fault("expected " + form);
        }
        return new Tour.Landmark(
                line.place(),
                where.group(1),
                where.group(2),
                Objects.requireNonNullElse(where.group(3), ""),
                Markup.inline(cells.get(1)));
    }

    private static Riddle riddle(Sketch sketch, List<Excerpt> sources, Form form) {
        List<Riddle.Mistake> mistakes = new ArrayList<>();
        for (Passage.Row line : form.some("wrong")) {
            if (mistakes.size() == MOST_MISTAKES) {
                throw line.fault("a page has room for " + MOST_MISTAKES + " wrong answers");
            }
            List<Passage.Row> cells = Cells.split(line, "wrong EXPRESSION | WHY");
            mistakes.add(new Riddle.Mistake(cells.get(0), Markup.inline(cells.get(1))));
        }
        return new Riddle(
                sketch,
                sources,
                form.some("roll").stream().map(LeafReader::roll).toList(),
                form.one("answer"),
                mistakes);
    }

    private static Riddle.Roll roll(Passage.Row line) {
        List<Passage.Row> words = Cells.words(line);
        if (words.size() < 3 || !words.get(0).text().matches("\\p{L}+")) {
            throw line.fault("expected a name of letters, then two or more values, or FROM to TO");
        }
        List<String> values = words.stream().skip(1).map(Passage.Row::text).toList();
        if (values.size() == 3 && values.get(1).equalsIgnoreCase("to")) {
            int from = Form.whole(words.get(1), -MOST_ROLLED, MOST_ROLLED);
            values = IntStream.rangeClosed(from, Form.whole(words.get(3), from, MOST_ROLLED))
                    .mapToObj(Integer::toString)
                    .toList();
        }
        return new Riddle.Roll(Spelling.fold(words.get(0).text()), values);
    }
}
