package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** A bare word: whatever {@code let} gave that name, or else a word of the game, such as {@code standing}. */
@Role(pattern = INTERPRETER, as = "terminal")
record Variable(Name name) implements Expression {
    @Override
    public Value evaluate(Context context) {
        return context.variables().find(name).orElseGet(() -> gameWord(context));
    }

    private Value gameWord(Context context) {
        if (Vocabulary.WORDS.contains(name.key())) {
            return new Text(name.key());
        }
        if (context.cast().findCreature(name).isPresent()) {
            String advice = " is a creature; ask for a property, such as " + name.typed() + ".health";
            throw new BadInput(place(), name.quoted() + advice);
        }
        List<String> known = new ArrayList<>(context.variables().known());
        known.addAll(Vocabulary.WORDS);
        known.addAll(List.of("true", "false"));
        throw name.unknown("name", known);
    }

    @Override
    public Place place() {
        return name.place();
    }
}
