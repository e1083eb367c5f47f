package patternkeep.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.settings.SettingField.Section;
import patternkeep.settings.TomlStatement.Comments;

/** Formats settings as TOML, together with the comments, unknown keys and unknown tables that the user wrote. */
final class SettingsWriter {
    // The parser fills these with the parts of the file that are not settings.
    final Map<SettingField<?>, Comments> fieldComments = new HashMap<>();
    final Map<Section, Comments> sectionComments = new EnumMap<>(Section.class);
    final Map<Section, String> sectionExtras = new EnumMap<>(Section.class);
    final StringBuilder topExtras = new StringBuilder();
    final StringBuilder ending = new StringBuilder();
    Comments versionComments = Comments.NONE;

    String write(Settings settings) {
        String version =
                versionComments.wrap(KnownSettingsFileKeys.VERSION_KEY + " = " + KnownSettingsFileKeys.VERSION);
        StringBuilder text = new StringBuilder(version).append(topExtras);
        for (Section section : Section.values()) {
            text.append('\n');
            text.append(sectionComments.getOrDefault(section, Comments.NONE).wrap("[" + section.id() + "]"));
            for (SettingField<?> field : KnownSettingsFileKeys.in(section)) {
                if (isWritten(field, settings)) {
                    text.append(commentsOf(field).wrap(field.format(settings)));
                }
            }
            text.append(sectionExtras.getOrDefault(section, ""));
        }
        return text.append(ending).toString();
    }

    private static boolean isWritten(SettingField<?> field, Settings settings) {
        return !KnownSettingsFileKeys.isOfUserWeapon(field) || field.differs(settings, Settings.defaults());
    }

    private Comments commentsOf(SettingField<?> field) {
        Comments hint = field.hint().isEmpty() ? Comments.NONE : new Comments(List.of(), "# " + field.hint());
        return fieldComments.getOrDefault(field, hint);
    }
}
