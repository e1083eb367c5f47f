package patternkeep.learn.examples.interpreter;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Prints a tree. The nodes are sealed records, so they need no method for this. */
final class FormulaPrinter {
    private FormulaPrinter() {}

    static String withBrackets(FormulaNode tree) {
        if (tree instanceof FormulaOperatorNode branch) {
            String left = withBrackets(branch.left());
            String right = withBrackets(branch.right());
            return "(" + left + " " + branch.name() + " " + right + ")";
        }
        return leaf(tree);
    }

    /** One node on each line, with its children indented below it. */
    static List<String> outline(FormulaNode tree) {
        if (!(tree instanceof FormulaOperatorNode branch)) {
            return List.of(leaf(tree));
        }
        List<String> lines = new ArrayList<>(List.of("Operation " + branch.name()));
        for (FormulaNode child : List.of(branch.left(), branch.right())) {
            outline(child).forEach(line -> lines.add("|   " + line));
        }
        return lines;
    }

    private static String leaf(FormulaNode tree) {
        return tree instanceof FormulaNumberNode numeral
                ? Integer.toString(numeral.value())
                : ((FormulaVariableNode) tree).name();
    }

    static String formatNumber(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
