package patternkeep.settings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import patternkeep.io.BadInputException;

/** One pass over the text of a file: it sorts the statements, then lays the good entries over the defaults. */
final class SettingsParser {
    private final SettingsProblems problems;
    private final SettingsWriter writer = new SettingsWriter();
    private final UnknownSettings strangers;
    private final Map<SettingField, List<TomlEntry>> entries = new LinkedHashMap<>();
    private final List<ControlField> parsedControls = new ArrayList<>();
    private Settings settings = Settings.defaults();
    private boolean versionSeen;
    private @Nullable String newerVersionNotice;

    private SettingsParser(SettingsProblems problems) {
        this.problems = problems;
        this.strangers = new UnknownSettings(writer, problems);
    }

    static ParsedSettings parse(TomlSource source, SettingsProblems problems) {
        return new SettingsParser(problems).read(new TomlStatementParser(source, problems));
    }

    private ParsedSettings read(TomlStatementParser statements) {
        statements.all().forEach(this::classify);
        entries.forEach(this::apply);
        statements.lastComments().forEach(comment -> writer.keepAtEnd(comment + "\n"));
        return new ParsedSettings(settings, true, writer, problems, Optional.ofNullable(newerVersionNotice));
    }

    private void classify(TomlStatement statement) {
        TomlKey key = statement.key();
        boolean version = key.normalisedPart(0).equals(SettingFields.VERSION_KEY);
        Optional<SettingField> field = SettingFields.fieldOf(key);
        Optional<SettingsSection> section = SettingFields.sectionOf(key).filter(unused -> key.size() == 1);
        if ((version || field.isPresent()) && (statement instanceof TomlHeader || key.size() > (version ? 1 : 2))) {
            problems.addError(
                    statement.error(key.normalisedPart(version ? 0 : 1) + " takes a value, and cannot be a table"));
        } else if (statement instanceof TomlHeader header) {
            strangers.enter(header);
            section.ifPresent(known -> writer.keepComments(known, header.comments()));
        } else if (section.isPresent()) {
            problems.addError(statement.error("[" + key.normalisedPart(0) + "] is a table, and cannot take a value"));
        } else if (version) {
            readVersion((TomlEntry) statement);
        } else if (field.isPresent()) {
            entries.computeIfAbsent(field.get(), unused -> new ArrayList<>()).add((TomlEntry) statement);
        } else {
            strangers.keep((TomlEntry) statement);
        }
    }

    private void readVersion(TomlEntry entry) {
        if (!(entry.value() instanceof Long number) || number < 1) {
            problems.addError(entry.error("version must be a whole number, such as " + SettingFields.VERSION));
        } else if (number > SettingFields.VERSION) {
            newerVersionNotice = entry.error(
                            "this file is from a newer game (version " + number + "); changes will not be saved")
                    .getMessage();
        } else if (versionSeen) {
            problems.addError(entry.error("version is set twice"));
        }
        if (!versionSeen) {
            writer.keepVersionComments(entry.allComments());
        }
        versionSeen = true;
    }

    private void apply(SettingField field, List<TomlEntry> given) {
        TomlEntry entry = given.get(0);
        writer.keepComments(field, entry.allComments());
        try {
            if (given.size() > 1) {
                throw given.get(1)
                        .error(field.key() + " is already set on line "
                                + entry.position().line());
            }
            Settings changed = field.parse(entry, settings);
            // An entry may take an input from a default, but not from an earlier entry.
            if (field instanceof ControlField control) {
                parsedControls.forEach(earlier -> earlier.checkNoInputTaken(entry, settings, changed));
                parsedControls.add(control);
            }
            settings = changed;
        } catch (BadInputException error) {
            problems.addError(new BadInputException(error.position(), error.reason() + " (using the default)"));
        }
    }
}
