package patternkeep.tools.console;

import java.math.BigDecimal;
import java.math.MathContext;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** A number. Fractions count to 15 significant digits, which hides the noise of binary: 0.1 + 0.2 is 0.3. */
record Amount(double value) implements Value {
    /** Past this, a double skips whole numbers. */
    private static final long LARGEST = (1L << 53) - 1;

    private static final MathContext DIGITS = new MathContext(15);
    /** From here on, 15 digits do not reach the decimal point. */
    private static final double NO_FRACTIONS = 1e15;

    static Amount checked(double value, Place place) {
        if (Math.abs(value) > LARGEST) {
            throw new BadInput(place, "overflow: a number must stay within " + LARGEST + " of zero");
        }
        return new Amount(value);
    }

    /** The number that a user sees. */
    BigDecimal decimal() {
        if (value == Math.rint(value) || Math.abs(value) >= NO_FRACTIONS) {
            return BigDecimal.valueOf(Math.round(value));
        }
        return new BigDecimal(value, DIGITS).stripTrailingZeros();
    }

    @Override
    public double asNumber(Place place) {
        return value;
    }

    @Override
    public String shown() {
        return decimal().toPlainString();
    }

    @Override
    public String described() {
        return "the number " + shown();
    }
}
