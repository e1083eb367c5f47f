package patternkeep.tools.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.Named;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.Spelling;

/** Keeps the keys and tables that the game does not know, and points out those that look like slips. */
final class Strangers {
    private final Layout layout;
    private final Findings findings;
    private final Set<Key> seen = new HashSet<>();
    private Key table = Key.TOP;

    Strangers(Layout layout, Findings findings) {
        this.layout = layout;
        this.findings = findings;
    }

    /** Follows every header, since an unknown key is written back under the table that it was found in. */
    void enter(Header header) {
        table = header.key();
        if (isSection(table)) {
            return;
        }
        if (header.repeated()) {
            seen.removeIf(key -> key.toString().startsWith(table + "."));
        }
        layout.keepAtEnd("\n" + header.write());
        if (Fields.sectionOf(table).isEmpty()) {
            suggest(header, "table", table.word(0), Named.ids(Section.values()));
        }
    }

    void keep(Entry entry) {
        Optional<Section> section = Fields.sectionOf(entry.key());
        if (!seen.add(entry.key())) {
            findings.drop(entry.fault(Printable.quoted(entry.key().toString()) + " is set twice"));
        } else if (table.size() > 0 && !isSection(table)) {
            layout.keepAtEnd(entry.write(table.size()));
        } else if (section.isPresent()) {
            layout.keepIn(section.get(), entry);
            question(
                    entry,
                    entry.key().word(1),
                    Fields.in(section.get()).stream().map(Field::key).toList());
        } else {
            layout.keepAtTop(entry);
            List<String> known = entry.key().size() == 1 ? List.of(Fields.VERSION_KEY) : Named.ids(Section.values());
            question(entry, entry.key().word(0), known);
        }
    }

    private void question(Entry entry, String word, List<String> known) {
        Optional<Field> strayed =
                Fields.ALL.stream().filter(field -> field.key().equals(word)).findFirst();
        if (strayed.isPresent()) {
            findings.doubt(entry.fault(
                    "'" + word + "' belongs under [" + strayed.get().section().id() + "]"));
        } else {
            suggest(entry, "key", word, known);
        }
    }

    private void suggest(Statement statement, String what, String word, List<String> known) {
        if (Spelling.nearest(word, known).isPresent()) {
            findings.doubt(statement.fault(Spelling.unknown(what, word, known)));
        }
    }

    private static boolean isSection(Key key) {
        return key.size() == 1 && Fields.sectionOf(key).isPresent();
    }
}
