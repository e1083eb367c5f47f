package patternkeep.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the file. It holds whatever the user wrote that is no setting: comments, unknown keys and unknown tables. */
final class SettingsWriter {
    private final Map<SettingField, TomlComments> fieldComments = new HashMap<>();
    private final Map<SettingsSection, TomlComments> sectionComments = new EnumMap<>(SettingsSection.class);
    private final Map<SettingsSection, String> sectionExtras = new EnumMap<>(SettingsSection.class);
    private final StringBuilder topExtras = new StringBuilder();
    private final StringBuilder ending = new StringBuilder();
    private TomlComments versionComments = TomlComments.NONE;

    void keepVersionComments(TomlComments comments) {
        versionComments = comments;
    }

    void keepComments(SettingField field, TomlComments comments) {
        fieldComments.merge(field, comments, TomlComments::merge);
    }

    void keepComments(SettingsSection section, TomlComments comments) {
        sectionComments.merge(section, comments, TomlComments::merge);
    }

    void keepAtTop(TomlEntry entry) {
        topExtras.append(entry.write(0));
    }

    void keepIn(SettingsSection section, TomlEntry entry) {
        sectionExtras.merge(section, entry.write(1), String::concat);
    }

    void keepAtEnd(String lines) {
        ending.append(lines);
    }

    String write(Settings settings) {
        StringBuilder text =
                new StringBuilder(versionComments.wrap(SettingFields.VERSION_KEY + " = " + SettingFields.VERSION));
        text.append(topExtras);
        for (SettingsSection section : SettingsSection.values()) {
            text.append('\n');
            text.append(sectionComments.getOrDefault(section, TomlComments.NONE).wrap("[" + section.id() + "]"));
            for (SettingField field : SettingFields.in(section)) {
                text.append(commentsOf(field).wrap(field.key() + " = " + field.format(settings)));
            }
            text.append(sectionExtras.getOrDefault(section, ""));
        }
        return text.append(ending).toString();
    }

    private TomlComments commentsOf(SettingField field) {
        TomlComments hint =
                field.hint().isEmpty() ? TomlComments.NONE : new TomlComments(List.of(), "# " + field.hint());
        return fieldComments.getOrDefault(field, hint);
    }
}
