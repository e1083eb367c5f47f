package patternkeep.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.settings.TomlStatement.Comments;
import patternkeep.settings.TomlStatement.Header;

/** Splits a TOML file into headers and entries, so that a syntax error loses only one entry. */
final class TomlStatementParser {
    private static final Pattern ASSIGNMENT = Pattern.compile("(" + TomlKey.SYNTAX + ")\\h*+=\\h*+");
    // Accepts a header with a missing bracket, because it still names the table of the entries below it.
    private static final Pattern HEADER = Pattern.compile(
            "(\\[*+)\\h*+(" + TomlKey.SYNTAX + ")\\h*+(\\]*+)\\h*+(?![,=])([^#]*+)(.*+)", Pattern.DOTALL);

    private final TomlSource source;
    private final SettingsProblems problems;
    private final List<TomlStatement> statements = new ArrayList<>();
    private final List<String> comments = new ArrayList<>();
    private TomlKey table = TomlKey.ROOT;

    TomlStatementParser(TomlSource source, SettingsProblems problems) {
        this.source = source;
        this.problems = problems;
        int at = source.skipBlanks(0);
        while (at < source.text().length()) {
            at = source.skipBlanks(parseStatement(at));
        }
    }

    List<TomlStatement> all() {
        return statements;
    }

    /** The comments below the last statement. */
    List<String> lastComments() {
        return comments;
    }

    /** Reads whatever starts here, and returns where it ends. */
    private int parseStatement(int start) {
        int lineEnd = source.lineEnd(start);
        String line = source.text().substring(start, lineEnd).strip();
        Matcher assignment = source.match(ASSIGNMENT, start);
        Matcher header = source.match(HEADER, start);
        if (line.startsWith("#")) {
            comments.add(line);
        } else if (assignment.lookingAt()) {
            return parseEntry(table.append(TomlKey.parse(assignment.group(1))), start, assignment.end());
        } else if (isHeader(header)) {
            parseHeader(header, start);
        } else {
            addError(start, "expected 'key = value' or '[table]', not " + PrintableText.quote(line));
        }
        return lineEnd;
    }

    private void parseHeader(Matcher header, int start) {
        table = TomlKey.parse(header.group(2));
        if (!isWellFormed(header)) {
            addError(start, "this header should read " + PrintableText.quote("[" + table + "]"));
        }
        boolean repeated = header.group(1).length() == 2;
        Comments own = new Comments(List.copyOf(comments), header.group(5).strip());
        statements.add(new Header(table, source.position(start), repeated, own));
        comments.clear();
    }

    private int parseEntry(TomlKey key, int start, int valueStart) {
        TomlValueSpan fullSpan =
                TomlValueSpan.scan(source, valueStart, source.text().length(), '\n');
        if (fullSpan.isClosed()) {
            try {
                addEntry(key, start, fullSpan);
                return fullSpan.next();
            } catch (BadInputException expected) {
                // The value may have included the valid entries below it. Parse it again without them.
            }
        }
        int end = fullSpan.next() <= source.lineEnd(start) ? source.lineEnd(start) : endOfBrokenValue(start);
        TomlValueSpan ownSpan = TomlValueSpan.scan(source, valueStart, end, '\n');
        try {
            addEntry(key, start, ownSpan);
        } catch (BadInputException error) {
            problems.addError(error);
        }
        return ownSpan.isClosed() ? source.lineEnd(ownSpan.next()) : end;
    }

    /** An invalid value ends before the next line that looks like a statement. */
    private int endOfBrokenValue(int start) {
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

    private void addEntry(TomlKey key, int start, TomlValueSpan span) {
        TomlStatement.Entry entry = span.toEntry(key, start, comments);
        comments.clear();
        if (KnownSettingsFileKeys.isSection(key) && entry.text().startsWith("{")) {
            expandInlineTable(entry, span);
        } else {
            statements.add(entry);
        }
    }

    /** Reads {@code audio = { music-volume = 0 }} as one entry for each key in the braces. */
    private void expandInlineTable(TomlStatement.Entry section, TomlValueSpan braces) {
        comments.addAll(section.comments().above());
        int limit = braces.end() - 1;
        int at = source.skipBlanks(braces.start() + 1);
        while (at < limit) {
            Matcher assignment = source.match(ASSIGNMENT, at);
            if (!assignment.lookingAt()) {
                addError(at, "expected 'key = value'");
                break;
            }
            TomlValueSpan value = TomlValueSpan.scan(source, assignment.end(), limit, ',');
            TomlKey key = section.key().append(TomlKey.parse(assignment.group(1)));
            addEntry(key, at, value);
            at = source.skipBlanks(value.next() + 1);
        }
        if (!braces.beside().isEmpty()) {
            comments.add(braces.beside());
        }
    }

    private void addError(int offset, String reason) {
        problems.addError(new BadInputException(source.position(offset), reason));
    }

    /** The end of an invalid list, such as {@code "w"]}, is not a header. */
    private static boolean isHeader(Matcher header) {
        if (!header.matches()) {
            return false;
        }
        boolean opened =
                !header.group(1).isEmpty() && Character.isLetter(header.group(2).charAt(0));
        boolean closed = !header.group(3).isEmpty()
                && KnownSettingsFileKeys.sectionOf(TomlKey.parse(header.group(2)))
                        .isPresent();
        return opened || closed || isWellFormed(header);
    }

    private static boolean isWellFormed(Matcher header) {
        String brackets = header.group(1) + header.group(3);
        return (brackets.equals("[]") || brackets.equals("[[]]"))
                && header.group(4).isEmpty();
    }
}
