package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code world.PROPERTY}. */
@Role(pattern = INTERPRETER, as = "terminal")
record WorldQuery(Place place, WorldProperty property) implements Expression {
    @Override
    public Value evaluate(Context context) {
        if (property == WorldProperty.CHECKSUM) {
            context.workload().snapshot(context.world(), place);
        }
        return property.of(context.world());
    }
}
