package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.text.Place;

/** {@code NAME.PROPERTY}: asks the living world, each time that it is evaluated. */
@Role(pattern = INTERPRETER, as = "terminal")
record CreatureQuery(Name name, CreatureProperty property) implements Expression {
    @Override
    public Value evaluate(Context context) {
        Creature creature = context.creature(name);
        if (property.asksTheBroker()) {
            context.workload().walkModifiers(creature, place());
        }
        return property.of(creature);
    }

    @Override
    public Place place() {
        return name.place();
    }
}
