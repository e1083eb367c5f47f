package patternkeep.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.settings.SettingField.Section;
import patternkeep.settings.TomlStatement.Comments;

/** Formats settings as TOML, together with the comments, unknown keys and unknown tables that the user wrote. */
final class SettingsWriter {
    private final Map<SettingField<?>, Comments> fieldComments = new HashMap<>();
    private final Map<Section, Comments> sectionComments = new EnumMap<>(Section.class);
    private final Map<Section, String> sectionExtras = new EnumMap<>(Section.class);
    private final StringBuilder topExtras = new StringBuilder();
    private final StringBuilder ending = new StringBuilder();
    private Comments versionComments = Comments.NONE;

    void keepVersionComments(Comments comments) {
        versionComments = comments;
    }

    void keepComments(SettingField<?> field, Comments comments) {
        fieldComments.merge(field, comments, Comments::merge);
    }

    void keepComments(Section section, Comments comments) {
        sectionComments.merge(section, comments, Comments::merge);
    }

    void keepAtTop(TomlStatement.Entry entry) {
        topExtras.append(entry.write(0));
    }

    void keepIn(Section section, TomlStatement.Entry entry) {
        sectionExtras.merge(section, entry.write(1), String::concat);
    }

    void keepAtEnd(String lines) {
        ending.append(lines);
    }

    String write(Settings settings) {
        StringBuilder text =
                new StringBuilder(versionComments.wrap(SettingFields.VERSION_KEY + " = " + SettingFields.VERSION));
        text.append(topExtras);
        for (Section section : Section.values()) {
            text.append('\n');
            text.append(sectionComments.getOrDefault(section, Comments.NONE).wrap("[" + section.id() + "]"));
            for (SettingField<?> field : SettingFields.in(section)) {
                text.append(commentsOf(field).wrap(field.format(settings)));
            }
            text.append(sectionExtras.getOrDefault(section, ""));
        }
        return text.append(ending).toString();
    }

    private Comments commentsOf(SettingField<?> field) {
        Comments hint = field.hint().isEmpty() ? Comments.NONE : new Comments(List.of(), "# " + field.hint());
        return fieldComments.getOrDefault(field, hint);
    }
}
