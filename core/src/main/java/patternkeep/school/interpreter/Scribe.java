package patternkeep.school.interpreter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Writes a tree down. The nodes are sealed records, so this job needs no method in any of them. */
final class Scribe {
    private Scribe() {}

    static String written(Formula tree) {
        if (tree instanceof Operation branch) {
            String left = written(branch.left());
            String right = written(branch.right());
            return "(" + left + " " + branch.name() + " " + right + ")";
        }
        return leaf(tree);
    }

    /** One node a line, with its children set in below it. */
    static List<String> outline(Formula tree) {
        if (!(tree instanceof Operation branch)) {
            return List.of(leaf(tree));
        }
        List<String> lines = new ArrayList<>(List.of("Operation " + branch.name()));
        for (Formula child : List.of(branch.left(), branch.right())) {
            outline(child).forEach(line -> lines.add("|   " + line));
        }
        return lines;
    }

    private static String leaf(Formula tree) {
        return tree instanceof Numeral numeral ? Integer.toString(numeral.value()) : ((Word) tree).name();
    }

    static String shown(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
