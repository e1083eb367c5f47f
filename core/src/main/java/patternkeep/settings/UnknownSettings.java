package patternkeep.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;

/** Keeps the keys and tables that the game does not know, and points out those that look like slips. */
final class UnknownSettings {
    private final SettingsWriter writer;
    private final SettingsProblems problems;
    private final Set<TomlKey> seen = new HashSet<>();
    private TomlKey table = TomlKey.ROOT;

    UnknownSettings(SettingsWriter writer, SettingsProblems problems) {
        this.writer = writer;
        this.problems = problems;
    }

    /** Follows every header, since an unknown key is written back under the table that it was found in. */
    void enter(TomlHeader header) {
        table = header.key();
        if (isSection(table)) {
            return;
        }
        if (header.repeated()) {
            seen.removeIf(key -> key.toString().startsWith(table + "."));
        }
        writer.keepAtEnd("\n" + header.write());
        if (SettingFields.sectionOf(table).isEmpty()) {
            warnIfMisspelt(header, "table", table.normalisedPart(0), HasTextId.ids(SettingsSection.values()));
        }
    }

    void keep(TomlEntry entry) {
        Optional<SettingsSection> section = SettingFields.sectionOf(entry.key());
        if (!seen.add(entry.key())) {
            problems.addError(entry.error(PrintableText.quote(entry.key().toString()) + " is set twice"));
        } else if (table.size() > 0 && !isSection(table)) {
            writer.keepAtEnd(entry.write(table.size()));
        } else if (section.isPresent()) {
            writer.keepIn(section.get(), entry);
            warnIfMisplacedOrMisspelt(
                    entry,
                    entry.key().normalisedPart(1),
                    SettingFields.in(section.get()).stream()
                            .map(SettingField::key)
                            .toList());
        } else {
            writer.keepAtTop(entry);
            List<String> known = entry.key().size() == 1
                    ? List.of(SettingFields.VERSION_KEY)
                    : HasTextId.ids(SettingsSection.values());
            warnIfMisplacedOrMisspelt(entry, entry.key().normalisedPart(0), known);
        }
    }

    private void warnIfMisplacedOrMisspelt(TomlEntry entry, String word, List<String> known) {
        Optional<SettingField> strayed = SettingFields.ALL.stream()
                .filter(field -> field.key().equals(word))
                .findFirst();
        if (strayed.isPresent()) {
            problems.addWarning(entry.error(
                    "'" + word + "' belongs under [" + strayed.get().section().id() + "]"));
        } else {
            warnIfMisspelt(entry, "key", word, known);
        }
    }

    private void warnIfMisspelt(TomlStatement statement, String what, String word, List<String> known) {
        if (SpellChecker.nearestWord(word, known).isPresent()) {
            problems.addWarning(statement.error(SpellChecker.unknownWordMessage(what, word, known)));
        }
    }

    private static boolean isSection(TomlKey key) {
        return key.size() == 1 && SettingFields.sectionOf(key).isPresent();
    }
}
