package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** A node of the tree that does something: one line of a script. */
@Role(pattern = INTERPRETER, as = "abstract statement")
interface Statement {
    void execute(Context context);
}
