package patternkeep.tools.lens.export;

import java.util.List;
import java.util.Locale;
import patternkeep.tools.lens.trace.Stop;

/** PlantUML's sequence diagram. */
final class PlantUml implements Notation {
    @Override
    public List<String> opening() {
        return List.of("@startuml");
    }

    @Override
    public List<String> closing() {
        return List.of("@enduml");
    }

    @Override
    public String participant(String id, List<String> lines) {
        return "participant \"" + String.join("\\n", lines) + "\" as " + id;
    }

    @Override
    public String note(String over, String text) {
        return "note over " + over + " : " + text;
    }

    @Override
    public String arrow(Stop.Sort sort, String from, String to, String text) {
        String shaft = switch (sort) {
            case RETURN -> " --> ";
            case THROW -> " -->x ";
            case CALL, LINE -> " -> ";
        };
        return from + shaft + to + " : " + text;
    }

    @Override
    public String escape(int letter) {
        // PlantUML looks for a backslash and a t after it has decoded the rest; a zero-width space parts them.
        return String.format(Locale.ROOT, "<U+%04X>", letter) + (letter == '\\' ? "<U+200B>" : "");
    }
}
