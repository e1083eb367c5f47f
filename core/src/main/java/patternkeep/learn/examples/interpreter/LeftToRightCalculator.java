package patternkeep.learn.examples.interpreter;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Role;

/** Calculates a formula from left to right, without a tree. */
@Role(pattern = INTERPRETER, as = "the obvious way")
final class LeftToRightCalculator {
    double calculate(List<String> words) {
        double total = Integer.parseInt(words.get(0));
        for (int i = 1; i < words.size(); i += 2) {
            int number = Integer.parseInt(words.get(i + 1));
            switch (words.get(i)) {
                case "+" -> total += number;
                case "-" -> total -= number;
                case "*" -> total *= number;
                default -> total /= number;
            }
        }
        return total;
    }
}
