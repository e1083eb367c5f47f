package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.tools.text.Place;

/** {@code macros}: prints them in the words that would make them again. */
@Role(pattern = INTERPRETER, as = "statement")
record ShowMacros(Place place) implements Statement {
    @Override
    public void execute(Context context) {
        List<String> lines = context.book().text();
        if (lines.isEmpty()) {
            context.note("there are no macros; 'macro NAME' starts one");
        }
        context.printAll(lines, place);
    }
}
