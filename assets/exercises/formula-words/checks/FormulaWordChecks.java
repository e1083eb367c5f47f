import patternkeep.learn.checks.*;

public class FormulaWordChecks {
    @Check("'of' gives a percentage")
    void percentage(Checker check) {
        for (int percent : new int[] {check.randomInt(1, 99), 0, 150}) {
            int whole = check.randomInt(11, 99);
            expectValue(check, percent + " of " + whole, "", percent * whole / 100.0);
        }
        check.step("apply(12.5, -20) was called on an OfOperator");
        new OfOperator().apply(12.5, -20);
        expectValue(check, "12.5 of -20", "", -2.5);
    }

    @Check("A negative percentage is an error")
    void negative(Checker check) {
        for (double percent : new double[] {-check.randomInt(1, 99), -0.5}) {
            check.expectThrows(
                    "apply(" + percent + ", 80) was called on an OfOperator",
                    ArithmeticException.class,
                    () -> new OfOperator().apply(percent, 80));
        }
    }

    @Check("'of' is applied before * and /")
    void precedenceOfOf(Checker check) {
        int first = 10 * check.randomInt(1, 9);
        int half = check.pick(2, 5, 10);
        String part = "50 of " + 2 * half;
        expectValue(check, first + " + " + part, first + " + (" + part + ")", first + half);
        expectValue(check, first + " / " + part, first + " / (" + part + ")", first / half);
    }

    @Check("'atmost' gives the smaller number")
    void smaller(Checker check) {
        int small = check.randomInt(1, 40);
        int large = small + check.randomInt(1, 40);
        expectValue(check, large + " atmost " + small, "", small);
        expectValue(check, small + " atmost " + large, "", small);
        expectValue(check, "-2.5 atmost " + small, "", -2.5);
    }

    @Check("'atmost' has the precedence of + and -")
    void precedenceOfAtMost(Checker check) {
        int limit = check.randomInt(10, 19);
        int large = check.randomInt(60, 99);
        expectValue(check, "5 + " + large + " atmost " + limit, "(5 + " + large + ") atmost " + limit, limit);
        expectValue(check, "25 atmost 6 * " + limit, "25 atmost (6 * " + limit + ")", 25);
    }

    private void expectValue(Checker check, String formula, String meaning, double expected) {
        String what = "The formula was " + formula + (meaning.isEmpty() ? "" : ". It must mean " + meaning);
        check.step(what);
        double actual = check.newSandbox().number(formula);
        // Two right ways to calculate can differ in the last digits.
        check.equal(what + ". Its value", expected, Math.round(actual * 1_000_000) / 1_000_000.0);
    }
}
