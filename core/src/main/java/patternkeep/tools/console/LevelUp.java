package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** {@code levelup NAME}. */
@Role(pattern = INTERPRETER, as = "statement")
record LevelUp(Name name) implements Statement {
    @Override
    public void execute(Context context) {
        context.creature(name).progress().levelUp();
    }
}
