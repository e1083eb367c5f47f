package patternkeep.settings;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import patternkeep.input.InputAction;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.rules.HasTextId;
import patternkeep.settings.SettingField.Section;
import patternkeep.settings.TomlStatement.Comments;
import patternkeep.settings.TomlStatement.Entry;
import patternkeep.settings.TomlStatement.Header;

/**
 * Parses the settings file. It starts from the defaults and applies each valid entry. Comments and unknown keys go to
 * the {@link SettingsWriter}, so that a save keeps them.
 */
final class SettingsParser {
    private final SettingsWriter writer;
    private final SettingsProblems problems;
    private final Map<SettingField<?>, List<Entry>> entries = new LinkedHashMap<>();
    private final List<InputAction> parsedActions = new ArrayList<>();
    private final Set<TomlKey> unknownKeys = new HashSet<>();
    private TomlKey table = TomlKey.ROOT;
    private Settings settings = Settings.defaults();
    private boolean versionSeen;

    SettingsParser(SettingsWriter writer, SettingsProblems problems) {
        this.writer = writer;
        this.problems = problems;
    }

    Settings parse(TomlSource source) {
        TomlStatementParser statements = new TomlStatementParser(source, problems);
        statements.all().forEach(this::classify);
        entries.forEach(this::apply);
        statements.lastComments().forEach(comment -> writer.ending.append(comment + "\n"));
        return settings;
    }

    private void classify(TomlStatement statement) {
        TomlKey key = statement.key();
        boolean version = key.normalisedPart(0).equals(KnownSettingsFileKeys.VERSION_KEY);
        Optional<SettingField<?>> field = KnownSettingsFileKeys.fieldOf(key);
        Optional<Section> section = KnownSettingsFileKeys.sectionOf(key).filter(unused -> key.size() == 1);
        if ((version || field.isPresent()) && (statement instanceof Header || key.size() > (version ? 1 : 2))) {
            String name = key.normalisedPart(version ? 0 : 1);
            problems.addError(statement.error(name + " takes a value, and cannot be a table"));
        } else if (statement instanceof Header header) {
            enterTable(header);
            section.ifPresent(known -> writer.sectionComments.merge(known, header.comments(), Comments::merge));
        } else if (section.isPresent()) {
            problems.addError(statement.error("[" + key.normalisedPart(0) + "] is a table, and cannot take a value"));
        } else if (version) {
            readVersion((Entry) statement);
        } else if (field.isPresent()) {
            entries.computeIfAbsent(field.get(), unused -> new ArrayList<>()).add((Entry) statement);
        } else {
            keepUnknown((Entry) statement);
        }
    }

    private void readVersion(Entry entry) {
        if (!(entry.value() instanceof Long number) || number < 1) {
            problems.addError(entry.error("version must be a whole number, such as " + KnownSettingsFileKeys.VERSION));
        } else if (number > KnownSettingsFileKeys.VERSION) {
            problems.setNewerVersion(
                    entry.error("this file is from a newer game (version " + number + "); changes will not be saved"));
        } else if (versionSeen) {
            problems.addError(entry.error("version is set twice"));
        }
        if (!versionSeen) {
            writer.versionComments = entry.allComments();
        }
        versionSeen = true;
    }

    private void apply(SettingField<?> field, List<Entry> given) {
        Entry entry = given.get(0);
        writer.fieldComments.put(field, entry.allComments());
        try {
            if (given.size() > 1) {
                throw given.get(1)
                        .valueError("is already set on line " + entry.position().line());
            }
            Settings changed = field.parse(entry, settings);
            if (field.section() == Section.CONTROLS) {
                checkNoInputTaken(entry, changed.controls());
                parsedActions.add(
                        HasTextId.find(InputAction.values(), field.key()).orElseThrow());
            }
            settings = changed;
        } catch (BadInputException error) {
            problems.addError(new BadInputException(error.position(), error.reason() + " (using the default)"));
        }
    }

    /** An entry may take an input from a default, but not from an earlier entry. */
    private void checkNoInputTaken(Entry entry, ControlScheme changed) {
        for (InputAction earlier : parsedActions) {
            for (KeyOrButton input : settings.controls().inputsOf(earlier)) {
                if (!changed.inputsOf(earlier).contains(input)) {
                    throw entry.error("'" + input.name() + "' is already bound to " + earlier.id());
                }
            }
        }
    }

    /** Remembers the table, because an unknown key is written back under the table that it was found in. */
    private void enterTable(Header header) {
        table = header.key();
        if (KnownSettingsFileKeys.isSection(table)) {
            return;
        }
        if (header.repeated()) {
            unknownKeys.removeIf(key -> key.toString().startsWith(table + "."));
        }
        writer.ending.append("\n" + header.write());
        if (KnownSettingsFileKeys.sectionOf(table).isEmpty()) {
            warnIfMisspelt(header, "table", table.normalisedPart(0), HasTextId.ids(Section.values()));
        }
    }

    private void keepUnknown(Entry entry) {
        Optional<Section> section = KnownSettingsFileKeys.sectionOf(entry.key());
        if (!unknownKeys.add(entry.key())) {
            problems.addError(entry.error(PrintableText.quote(entry.key().toString()) + " is set twice"));
        } else if (table.size() > 0 && !KnownSettingsFileKeys.isSection(table)) {
            writer.ending.append(entry.write(table.size()));
        } else if (section.isPresent()) {
            writer.sectionExtras.merge(section.get(), entry.write(1), String::concat);
            List<String> known = KnownSettingsFileKeys.in(section.get()).stream()
                    .map(SettingField::key)
                    .toList();
            warnIfMisplacedOrMisspelt(entry, entry.key().normalisedPart(1), known);
        } else {
            writer.topExtras.append(entry.write(0));
            List<String> known = entry.key().size() == 1
                    ? List.of(KnownSettingsFileKeys.VERSION_KEY)
                    : HasTextId.ids(Section.values());
            warnIfMisplacedOrMisspelt(entry, entry.key().normalisedPart(0), known);
        }
    }

    private void warnIfMisplacedOrMisspelt(Entry entry, String word, List<String> known) {
        for (SettingField<?> field : KnownSettingsFileKeys.all()) {
            if (field.key().equals(word)) {
                problems.addWarning(entry.error(
                        "'" + word + "' belongs under [" + field.section().id() + "]"));
                return;
            }
        }
        warnIfMisspelt(entry, "key", word, known);
    }

    private void warnIfMisspelt(TomlStatement statement, String what, String word, List<String> known) {
        if (SpellChecker.nearestWord(word, known).isPresent()) {
            problems.addWarning(statement.error(SpellChecker.unknownWordMessage(what, word, known)));
        }
    }
}
