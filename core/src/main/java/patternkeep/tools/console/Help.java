package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.Role;
import patternkeep.rules.commands.Input;
import patternkeep.tools.text.Place;

/** {@code help [WORD]}. */
@Role(pattern = INTERPRETER, as = "statement")
record Help(Place place, Optional<String> word) implements Statement {
    private static final List<String> TOPICS = List.of("properties", "inputs", "actions");

    static Help parse(Line line) {
        List<String> known = new ArrayList<>(Keywords.words());
        known.addAll(TOPICS);
        line.offer(known);
        return new Help(line.start(), line.atEnd() ? Optional.empty() : Optional.of(line.choice("word", known)));
    }

    @Override
    public void execute(Context context) {
        context.printAll(word.map(Help::about).orElseGet(Help::overview), place);
    }

    private static List<String> overview() {
        return List.of(
                "Statements: " + String.join(", ", Keywords.words()) + ".",
                "'help WORD' explains one. There is also help on " + String.join(", ", TOPICS) + ".");
    }

    private static List<String> about(String word) {
        return switch (word) {
            case "properties" ->
                List.of(
                        "After NAME. come: " + String.join(", ", Named.ids(CreatureProperty.values())),
                        "After world. come: " + String.join(", ", Named.ids(WorldProperty.values())));
            case "inputs" -> List.of(String.join(" ", Input.NAMES));
            case "actions" -> List.of(String.join(" ", Named.ids(Bind.BINDABLE)));
            default -> {
                Keyword keyword = Keywords.find(word).orElseThrow();
                yield List.of(keyword.usage(), "  " + keyword.summary());
            }
        };
    }
}
