package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.tools.chains.Chain;
import patternkeep.tools.text.BadInput;

/** A macro between its first line and its last. It sorts each line into its part, and keeps the parts in order. */
final class MacroDraft {
    private final Name name;
    private final Step heading;
    private final List<String> text = new ArrayList<>();
    private final List<Step> preconditions = new ArrayList<>();
    private final List<Step> commands = new ArrayList<>();
    private final List<Step> postconditions = new ArrayList<>();
    private Optional<List<Step>> handler = Optional.empty();

    MacroDraft(Name name, Step heading) {
        this.name = name;
        this.heading = heading;
        text.add(heading.source());
    }

    void add(String word, Step step) {
        refuseIf(
                step.statement() instanceof BindMacro,
                step,
                "a macro cannot put a macro on a key; bind it after 'end'");
        refuseIf(
                handler.isPresent() && Parser.ONLY_IN_MACROS.contains(word),
                step,
                "'" + word + "' cannot follow 'otherwise'");
        switch (word) {
            case "require" -> {
                boolean late = !commands.isEmpty() || !postconditions.isEmpty();
                refuseIf(late, step, "'require' comes first in a macro; to check half way, use 'expect'");
                preconditions.add(step);
            }
            case "ensure" -> postconditions.add(step);
            case "otherwise" -> handler = Optional.of(new ArrayList<>());
            default -> {
                boolean late = handler.isEmpty() && !postconditions.isEmpty();
                refuseIf(late, step, "only 'ensure', 'otherwise' and 'end' can follow 'ensure'");
                handler.orElse(commands).add(step);
            }
        }
        addText(step.source());
    }

    private static void refuseIf(boolean wrong, Step step, String reason) {
        if (wrong) {
            throw new BadInput(step.place(), reason);
        }
    }

    void addText(String source) {
        text.add(source);
    }

    Name name() {
        return name;
    }

    int lines() {
        return text.size();
    }

    Step finish(String lastLine) {
        addText(lastLine);
        Macro macro = new Macro(name, new Chain<>(name.key(), preconditions, commands, postconditions, handler), text);
        return new Step(macro, heading.effect(), heading.place(), heading.source(), "");
    }
}
