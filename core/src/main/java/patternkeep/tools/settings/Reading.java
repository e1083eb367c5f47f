package patternkeep.tools.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.text.BadInput;

/** One pass over the text of a file: it sorts the statements, then lays the good entries over the defaults. */
final class Reading {
    private final Findings findings;
    private final Layout layout = new Layout();
    private final Strangers strangers;
    private final Map<Field, List<Entry>> entries = new LinkedHashMap<>();
    private final List<ControlField> bound = new ArrayList<>();
    private Settings settings = Settings.defaults();
    private boolean versioned;
    private @Nullable String newer;

    private Reading(Findings findings) {
        this.findings = findings;
        this.strangers = new Strangers(layout, findings);
    }

    static Contents of(Source source, Findings findings) {
        return new Reading(findings).read(new Statements(source, findings));
    }

    private Contents read(Statements statements) {
        statements.all().forEach(this::sort);
        entries.forEach(this::apply);
        statements.lastComments().forEach(comment -> layout.keepAtEnd(comment + "\n"));
        return new Contents(settings, true, layout, findings, Optional.ofNullable(newer));
    }

    private void sort(Statement statement) {
        Key key = statement.key();
        boolean version = key.word(0).equals(Fields.VERSION_KEY);
        Optional<Field> field = Fields.fieldOf(key);
        Optional<Section> section = Fields.sectionOf(key).filter(unused -> key.size() == 1);
        if ((version || field.isPresent()) && (statement instanceof Header || key.size() > (version ? 1 : 2))) {
            findings.drop(statement.fault(key.word(version ? 0 : 1) + " takes a value, and cannot be a table"));
        } else if (statement instanceof Header header) {
            strangers.enter(header);
            section.ifPresent(known -> layout.comment(known, header.comments()));
        } else if (section.isPresent()) {
            findings.drop(statement.fault("[" + key.word(0) + "] is a table, and cannot take a value"));
        } else if (version) {
            readVersion((Entry) statement);
        } else if (field.isPresent()) {
            entries.computeIfAbsent(field.get(), unused -> new ArrayList<>()).add((Entry) statement);
        } else {
            strangers.keep((Entry) statement);
        }
    }

    private void readVersion(Entry entry) {
        if (!(entry.value() instanceof Long number) || number < 1) {
            findings.drop(entry.fault("version must be a whole number, such as " + Fields.VERSION));
        } else if (number > Fields.VERSION) {
            newer = entry.fault("this file is from a newer game (version " + number + "); changes will not be saved")
                    .getMessage();
        } else if (versioned) {
            findings.drop(entry.fault("version is set twice"));
        }
        if (!versioned) {
            layout.commentVersion(entry.allComments());
        }
        versioned = true;
    }

    private void apply(Field field, List<Entry> given) {
        Entry entry = given.get(0);
        layout.comment(field, entry.allComments());
        try {
            if (given.size() > 1) {
                throw given.get(1)
                        .fault(field.key() + " is already set on line "
                                + entry.place().line());
            }
            Settings changed = field.read(entry, settings);
            // An entry may take an input from a default, but not from an earlier entry.
            if (field instanceof ControlField control) {
                bound.forEach(earlier -> earlier.defend(entry, settings, changed));
                bound.add(control);
            }
            settings = changed;
        } catch (BadInput fault) {
            findings.drop(new BadInput(fault.place(), fault.reason() + " (using the default)"));
        }
    }
}
