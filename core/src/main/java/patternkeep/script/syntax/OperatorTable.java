package patternkeep.script.syntax;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.SpellChecker;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.script.operators.InfixOperator;
import patternkeep.usercode.runtime.CompiledFromUserSource;

/** The arithmetic operators that a script can use, by their symbols. */
public final class OperatorTable {
    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]{0,63}");
    /** No minus among them: {@code 2 *-3} and {@code 2--3} already have a meaning. */
    private static final Pattern SIGNS = Pattern.compile("[\\p{S}\\p{P}&&[^-.,(){}#\"_]]{1,3}");

    private final Map<String, InfixOperator> bySymbol = new LinkedHashMap<>();

    private final Map<Class<?>, BadInputException> skipped = new HashMap<>();

    /** A bad operator in the user's source is left out, so that it stops no line that does not use it. */
    OperatorTable() {
        for (InfixOperator operator : ParticipantRegistry.instancesOf(InfixOperator.class)) {
            try {
                add(operator);
            } catch (BadInputException error) {
                if (!operator.getClass().isAnnotationPresent(CompiledFromUserSource.class)) {
                    throw error;
                }
                skipped.put(operator.getClass(), error);
            }
        }
    }

    private void add(InfixOperator operator) {
        String symbol = SpellChecker.normalise(operator.symbol());
        if (!isValidSymbol(symbol) || bySymbol.putIfAbsent(symbol, operator) != null) {
            throw new BadInputException(
                    FilePosition.startOf(operator.getClass().getSimpleName() + ".java"),
                    "an operator cannot have the symbol " + PrintableText.quote(symbol)
                            + ": it is taken, or it is neither a word nor up to three allowed signs");
        }
    }

    /** Why a registered operator was left out, if it was. */
    public static Optional<BadInputException> problemOf(Class<?> operatorClass) {
        return Optional.ofNullable(new OperatorTable().skipped.get(operatorClass));
    }

    /** Whether an operator can have this symbol without changing the meaning of any script that works without it. */
    public static boolean isValidSymbol(String symbol) {
        if (WORD.matcher(symbol).matches()) {
            return !TokenReader.isReserved(SpellChecker.normalise(symbol));
        }
        return symbol.equals("-") || (SIGNS.matcher(symbol).matches() && !ScriptLexer.SYMBOLS.contains(symbol));
    }

    public List<String> symbols() {
        return List.copyOf(bySymbol.keySet());
    }

    public Optional<InfixOperator> find(ScriptToken token) {
        return token.type() == ScriptToken.Type.STRING
                ? Optional.empty()
                : Optional.ofNullable(bySymbol.get(token.value()));
    }

    boolean contains(String symbol) {
        return bySymbol.containsKey(symbol);
    }
}
