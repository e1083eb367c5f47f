package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code do MACRO}. */
@Role(pattern = INTERPRETER, as = "statement")
record Do(Name name) implements Statement {
    @Override
    public void execute(Context context) {
        Macro macro = context.book().get(name);
        context.macros().run(macro.chain(), context, name.place());
    }
}
