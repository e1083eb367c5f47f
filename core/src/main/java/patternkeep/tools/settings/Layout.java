package patternkeep.tools.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Writes the file. It holds whatever the user wrote that is no setting: comments, unknown keys and unknown tables. */
final class Layout {
    private final Map<Field, Comments> fieldComments = new HashMap<>();
    private final Map<Section, Comments> sectionComments = new EnumMap<>(Section.class);
    private final Map<Section, String> sectionExtras = new EnumMap<>(Section.class);
    private final StringBuilder topExtras = new StringBuilder();
    private final StringBuilder ending = new StringBuilder();
    private Comments versionComments = Comments.NONE;

    void commentVersion(Comments comments) {
        versionComments = comments;
    }

    void comment(Field field, Comments comments) {
        fieldComments.merge(field, comments, Comments::and);
    }

    void comment(Section section, Comments comments) {
        sectionComments.merge(section, comments, Comments::and);
    }

    void keepAtTop(Entry entry) {
        topExtras.append(entry.write(0));
    }

    void keepIn(Section section, Entry entry) {
        sectionExtras.merge(section, entry.write(1), String::concat);
    }

    void keepAtEnd(String lines) {
        ending.append(lines);
    }

    String write(Settings settings) {
        StringBuilder text = new StringBuilder(versionComments.around(Fields.VERSION_KEY + " = " + Fields.VERSION));
        text.append(topExtras);
        for (Section section : Section.values()) {
            text.append('\n');
            text.append(sectionComments.getOrDefault(section, Comments.NONE).around("[" + section.id() + "]"));
            for (Field field : Fields.in(section)) {
                text.append(commentsOf(field).around(field.key() + " = " + field.write(settings)));
            }
            text.append(sectionExtras.getOrDefault(section, ""));
        }
        return text.append(ending).toString();
    }

    private Comments commentsOf(Field field) {
        Comments hint = field.hint().isEmpty() ? Comments.NONE : new Comments(List.of(), "# " + field.hint());
        return fieldComments.getOrDefault(field, hint);
    }
}
