package patternkeep.script.runtime;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;

/** A node of the syntax tree that does something. One line of a script is one statement. */
@Role(pattern = INTERPRETER, as = "abstract statement")
public interface Statement {
    void execute(ScriptContext context);
}
