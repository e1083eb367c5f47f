package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** A node of the tree that has a value. It asks its children for theirs, and does not know what they are. */
@Role(pattern = INTERPRETER, as = "abstract expression")
interface Expression {
    Value evaluate(Context context);

    /** Where it begins. */
    Place place();

    /** Evaluates it where only a number will do. */
    default double number(Context context) {
        return evaluate(context).asNumber(place());
    }

    /** Evaluates it where only true or false will do, and keeps what a failed {@code expect} must show. */
    default Verdict judge(Context context) {
        Value value = evaluate(context);
        return new Verdict(value.asTruth(place()), value::written);
    }
}
