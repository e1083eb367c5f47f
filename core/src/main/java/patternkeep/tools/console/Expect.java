package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.tools.text.Printable;

/** {@code expect EXPR}, and a macro's {@code require} and {@code ensure}. */
@Role(pattern = INTERPRETER, as = "statement")
record Expect(String source, Expression claim) implements Statement {
    static Expect parse(Line line) {
        return new Expect(line.rest(), line.expression());
    }

    @Override
    public void execute(Context context) {
        Verdict verdict = claim.judge(context);
        if (!verdict.holds()) {
            String found = verdict.evidence().get();
            throw new ExpectationFailed(claim.place(), "expected " + Printable.quoted(source) + ", but found " + found);
        }
    }
}
