package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import patternkeep.tools.text.BadInput;

/** The lines of a file of macros, with what they define and what is wrong with them. */
record MacroText(List<String> lines, List<Step> steps, List<BadInput> faults) {
    static final int VERSION = 1;

    /** A fault costs only its own macro or key. Throws if the version is not this one. */
    static MacroText parse(String file, List<String> lines) {
        MacroText text = new MacroText(lines, new ArrayList<>(), new ArrayList<>());
        Parser parser = new Parser(file);
        int versionLine = versionLine(file, lines);
        boolean spoilt = false;
        for (int number = versionLine + 1; number <= lines.size(); number++) {
            try {
                Optional<Step> step = parser.read(number, lines.get(number - 1));
                if (step.isPresent() && !spoilt) {
                    text.steps.add(allowed(step.get()));
                }
            } catch (BadInput fault) {
                text.faults.add(fault);
                spoilt = true;
            }
            spoilt &= parser.openLines() > 0;
        }
        try {
            parser.finish();
        } catch (BadInput fault) {
            text.faults.add(fault);
        }
        return text;
    }

    /** Where the version stands, or 0 in a file that was written without one. */
    private static int versionLine(String file, List<String> lines) {
        for (int number = 1; number <= lines.size(); number++) {
            Line line = new Lexer(file, number, lines.get(number - 1)).read();
            if (line.skip("version")) {
                line.skip("=");
                requireKnown(line.take());
                line.finish();
                return number;
            }
            if (!line.atEnd()) {
                break;
            }
        }
        return 0;
    }

    private static void requireKnown(Token version) {
        if (version.type() == Token.Type.NUMBER && Double.parseDouble(version.text()) > VERSION) {
            throw new BadInput(
                    version.place(), "this file is from a newer Patternkeep; this one reads version " + VERSION);
        }
        if (!version.is(String.valueOf(VERSION))) {
            throw version.insteadOf("version " + VERSION);
        }
    }

    private static Step allowed(Step step) {
        if (step.statement() instanceof Macro || step.statement() instanceof BindMacro) {
            return step;
        }
        throw new BadInput(step.place(), "this file holds only macros and 'bind INPUT do MACRO'");
    }

    /** The first key whose macro is not in the file. */
    Optional<BadInput> strayKey() {
        Set<String> defined = new LinkedHashSet<>();
        List<Name> wanted = new ArrayList<>();
        for (Step step : steps) {
            if (step.statement() instanceof Macro macro) {
                defined.add(macro.name().key());
            } else if (step.statement() instanceof BindMacro key) {
                wanted.add(key.macro());
            }
        }
        return wanted.stream()
                .filter(name -> !defined.contains(name.key()))
                .findFirst()
                .map(name -> name.unknown("macro", defined));
    }

    /** The new lines take the place of the first outdated statement, or else go last. */
    List<String> replaced(Predicate<Statement> outdated, List<String> fresh) {
        List<String> edited = new ArrayList<>(lines);
        int at = -1;
        for (int i = steps.size() - 1; i >= 0; i--) {
            Step step = steps.get(i);
            if (outdated.test(step.statement())) {
                at = step.place().line() - 1;
                int length =
                        step.statement() instanceof Macro macro ? macro.text().size() : 1;
                edited.subList(at, at + length).clear();
            }
        }
        if (at < 0 && fresh.size() > 1) {
            edited.add("");
        }
        edited.addAll(at < 0 ? edited.size() : at, fresh);
        return edited;
    }
}
