package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** The numbers that an argument may be. Checking here puts the complaint at the argument, before the rules refuse it. */
record Range(String what, long lowest, long highest) {
    static Range from(long lowest, String what) {
        return new Range(what, lowest, Integer.MAX_VALUE);
    }

    static Range coordinate(String what) {
        return new Range(what, -Limits.COORDINATE, Limits.COORDINATE);
    }

    int whole(Expression argument, Context context) {
        Amount amount = new Amount(argument.number(context));
        double seen = amount.decimal().doubleValue();
        if (seen != Math.rint(seen) || !contains(seen)) {
            throw refusal("a whole number", amount, argument.place());
        }
        return (int) seen;
    }

    double real(Expression argument, Context context) {
        double number = argument.number(context);
        require(number, argument.place());
        return number;
    }

    void require(double number, Place place) {
        if (!contains(number)) {
            throw refusal("a number", new Amount(number), place);
        }
    }

    private boolean contains(double number) {
        return number >= (double) lowest && number <= (double) highest;
    }

    private BadInput refusal(String sort, Amount found, Place place) {
        return new BadInput(
                place, what + " must be " + sort + " from " + lowest + " to " + highest + ", not " + found.shown());
    }
}
