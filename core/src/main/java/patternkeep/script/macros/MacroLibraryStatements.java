package patternkeep.script.macros;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.input.InputAction;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.rules.Role;
import patternkeep.script.runtime.ConsoleMacro;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;

/** The statements that change or show the library of macros. */
public final class MacroLibraryStatements {
    private MacroLibraryStatements() {}

    /** {@code macro NAME ... end}: stores the macro. {@link RunMacroStatement} runs it later. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record DefineMacroStatement(ConsoleMacro macro) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            context.macroLibrary().define(macro);
            context.note("'do " + macro.name() + "' runs it, and 'bind g do " + macro.name() + "' puts it on a key");
        }
    }

    /** {@code forget MACRO}: deletes the macro and its bindings. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record ForgetMacroStatement(ScriptIdentifier name) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            context.macroLibrary().forget(name);
            context.note("forgot " + name.quoted());
        }
    }

    /** {@code macros}: prints the source of every macro and binding. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record ListMacrosStatement(FilePosition position) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            List<String> lines = context.macroLibrary().sourceLines();
            if (lines.isEmpty()) {
                context.note("there are no macros; 'macro NAME' starts one");
            }
            context.printAll(lines, position);
        }
    }

    /** {@code bind INPUT do MACRO}: the input runs the macro instead of its action, until {@code unbind}. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record BindMacroStatement(FilePosition position, KeyOrButton input, ScriptIdentifier macro)
            implements Statement {
        @Override
        public void execute(ScriptContext context) {
            InputAction replaced = context.pendingBindings().current().actionOf(InputContext.PLAY, input);
            if (context.quota().isLiveGame() && replaced.isScreenAction()) {
                throw new BadInputException(
                        position, "'" + input.name() + "' is needed for " + replaced.id() + "; choose another input");
            }
            context.macroLibrary().bind(input, macro);
            String instead = replaced == InputAction.NONE
                    ? ""
                    : " in place of " + replaced.id() + ", until 'unbind " + input.name() + "'";
            context.note("'" + input.name() + "' now runs " + macro.quoted() + instead);
        }
    }

    /** {@code unbind INPUT}: removes the macro from the input, which then has its action again. */
    @Role(pattern = INTERPRETER, as = "statement")
    public record UnbindMacroStatement(FilePosition position, KeyOrButton input) implements Statement {
        @Override
        public void execute(ScriptContext context) {
            if (context.macroLibrary().macroBoundTo(input).isEmpty()) {
                throw new BadInputException(position, "no macro is on '" + input.name() + "'");
            }
            context.macroLibrary().unbind(input);
        }
    }
}
