package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code forget MACRO}. */
@Role(pattern = INTERPRETER, as = "statement")
record Forget(Name name) implements Statement {
    @Override
    public void execute(Context context) {
        context.book().forget(name);
        context.note("forgot " + name.quoted());
    }
}
