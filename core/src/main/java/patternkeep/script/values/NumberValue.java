package patternkeep.script.values;

import java.math.BigDecimal;
import java.math.MathContext;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;

/** A number. Fractions are rounded to 15 significant digits to hide binary errors, so 0.1 + 0.2 is 0.3. */
public record NumberValue(double value) implements ScriptValue {
    /** Above this, a double cannot hold every whole number. */
    private static final long MAX_MAGNITUDE = (1L << 53) - 1;

    private static final MathContext DIGITS = new MathContext(15);
    /** From this size, all 15 digits are before the decimal point. */
    private static final double NO_FRACTIONS = 1e15;

    public static NumberValue checked(double value, FilePosition position) {
        if (Double.isNaN(value)) {
            throw new BadInputException(position, "the result is not a number");
        }
        if (Math.abs(value) > MAX_MAGNITUDE) {
            throw new BadInputException(position, "overflow: a number must stay within " + MAX_MAGNITUDE + " of zero");
        }
        return new NumberValue(value);
    }

    /** The rounded number, which is what is printed and compared. */
    public BigDecimal toDecimal() {
        if (value == Math.rint(value) || Math.abs(value) >= NO_FRACTIONS) {
            return BigDecimal.valueOf(Math.round(value));
        }
        return new BigDecimal(value, DIGITS).stripTrailingZeros();
    }

    @Override
    public double asNumber(FilePosition position) {
        return value;
    }

    @Override
    public String toText() {
        return toDecimal().toPlainString();
    }

    @Override
    public String describe() {
        return "the number " + toText();
    }
}
