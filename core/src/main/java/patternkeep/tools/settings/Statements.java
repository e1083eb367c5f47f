package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;

/** Cuts the file into headers and entries, so that a syntax error costs one entry and no more. */
final class Statements {
    private static final Pattern ASSIGNMENT = Pattern.compile("(" + Key.SYNTAX + ")\\h*+=\\h*+");
    // Loose on purpose: a header that has lost a bracket still says where the entries below it belong.
    private static final Pattern HEADER =
            Pattern.compile("(\\[*+)\\h*+(" + Key.SYNTAX + ")\\h*+(\\]*+)\\h*+(?![,=])([^#]*+)(.*+)", Pattern.DOTALL);

    private final Source source;
    private final Values values;
    private final Findings findings;
    private final List<Statement> found = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private Key table = Key.TOP;

    Statements(Source source, Findings findings) {
        this.source = source;
        this.values = new Values(source);
        this.findings = findings;
        int at = source.skipBlanks(0);
        while (at < source.text().length()) {
            at = source.skipBlanks(statement(at));
        }
    }

    List<Statement> all() {
        return found;
    }

    /** The comments below the last statement. */
    List<String> lastComments() {
        return comments;
    }

    /** Reads whatever starts here, and returns where it ends. */
    private int statement(int start) {
        int lineEnd = source.lineEnd(start);
        String line = source.text().substring(start, lineEnd).strip();
        Matcher assignment = source.match(ASSIGNMENT, start);
        Matcher header = source.match(HEADER, start);
        if (line.startsWith("#")) {
            comments.add(line);
        } else if (assignment.lookingAt()) {
            return entry(table.then(Key.parse(assignment.group(1))), start, assignment.end());
        } else if (isHeader(header)) {
            header(header, source.place(start));
        } else {
            findings.drop(new BadInput(
                    source.place(start), "expected 'key = value' or '[table]', not " + Printable.quoted(line)));
        }
        return lineEnd;
    }

    private void header(Matcher header, Place place) {
        table = Key.parse(header.group(2));
        if (!isWellFormed(header)) {
            findings.drop(new BadInput(place, "this header should read " + Printable.quoted("[" + table + "]")));
        }
        boolean repeated = header.group(1).length() == 2;
        found.add(new Header(
                table,
                place,
                repeated,
                new Comments(List.copyOf(comments), header.group(5).strip())));
        comments.clear();
    }

    private int entry(Key key, int start, int valueStart) {
        Extent whole = Extent.of(source, valueStart, source.text().length(), '\n');
        if (whole.shape() == Extent.Shape.CLOSED) {
            try {
                add(values.entry(key, start, whole, List.copyOf(comments)), whole);
                return whole.next();
            } catch (BadInput expected) {
                // It may have run on into good entries, so it is judged again below without them.
            }
        }
        int end = whole.next() <= source.lineEnd(start) ? source.lineEnd(start) : endOfBroken(start);
        Extent own = Extent.of(source, valueStart, end, '\n');
        try {
            add(values.entry(key, start, own, List.copyOf(comments)), own);
        } catch (BadInput fault) {
            findings.drop(fault);
        }
        return own.shape() == Extent.Shape.CLOSED ? source.lineEnd(own.next()) : end;
    }

    /** A broken value owns the lines up to the next one that looks like a statement. */
    private int endOfBroken(int start) {
        int end = source.lineEnd(start);
        int at = source.skipBlanks(end);
        while (at < source.text().length()
                && !source.match(ASSIGNMENT, at).lookingAt()
                && !isHeader(source.match(HEADER, at))) {
            end = source.text().charAt(at) == '#' ? end : source.lineEnd(at);
            at = source.skipBlanks(source.lineEnd(at));
        }
        return end;
    }

    private void add(Entry entry, Extent extent) {
        comments.clear();
        if (entry.key().size() == 1
                && entry.text().startsWith("{")
                && Fields.sectionOf(entry.key()).isPresent()) {
            unfold(entry, extent);
        } else {
            found.add(entry);
        }
    }

    /** Reads {@code audio = { music-volume = 0 }} as one entry for each key in the braces. */
    private void unfold(Entry section, Extent braces) {
        comments.addAll(section.comments().above());
        int limit = braces.end() - 1;
        int at = source.skipBlanks(braces.start() + 1);
        while (at < limit) {
            Matcher assignment = source.match(ASSIGNMENT, at);
            if (!assignment.lookingAt()) {
                findings.drop(new BadInput(source.place(at), "expected 'key = value'"));
                break;
            }
            Extent value = Extent.of(source, assignment.end(), limit, ',');
            Key key = section.key().then(Key.parse(assignment.group(1)));
            add(values.entry(key, at, value, List.copyOf(comments)), value);
            at = source.skipBlanks(value.next() + 1);
        }
        if (!braces.beside().isEmpty()) {
            comments.add(braces.beside());
        }
    }

    /** The tail of a broken list, such as {@code "w"]}, is no header. */
    private static boolean isHeader(Matcher header) {
        if (!header.matches()) {
            return false;
        }
        boolean opened =
                !header.group(1).isEmpty() && Character.isLetter(header.group(2).charAt(0));
        boolean closed = !header.group(3).isEmpty()
                && Fields.sectionOf(Key.parse(header.group(2))).isPresent();
        return opened || closed || isWellFormed(header);
    }

    private static boolean isWellFormed(Matcher header) {
        String brackets = header.group(1) + header.group(3);
        return (brackets.equals("[]") || brackets.equals("[[]]"))
                && header.group(4).isEmpty();
    }
}
