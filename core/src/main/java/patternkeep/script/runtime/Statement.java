package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** A node of the tree that does something: one line of a script. */
@Role(pattern = INTERPRETER, as = "abstract statement")
public interface Statement {
    void execute(ScriptContext context);
}
