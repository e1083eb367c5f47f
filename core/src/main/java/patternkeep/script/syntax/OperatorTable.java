package patternkeep.script.syntax;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import patternkeep.io.SpellChecker;
import patternkeep.script.operators.AddOperator;
import patternkeep.script.operators.DivideOperator;
import patternkeep.script.operators.InfixOperator;
import patternkeep.script.operators.MultiplyOperator;
import patternkeep.script.operators.SubtractOperator;

/** The arithmetic operators that a script can use, by their symbols. */
public final class OperatorTable {
    /** Operators from outside the game. */
    static final List<InfixOperator> ADDED = new CopyOnWriteArrayList<>();

    private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}_]{0,63}");
    /** No minus among them: {@code 2 *-3} and {@code 2--3} already have a meaning. */
    private static final Pattern SIGNS = Pattern.compile("[\\p{S}\\p{P}&&[^-.,(){}#\"_]]{1,3}");

    private final Map<String, InfixOperator> bySymbol = new LinkedHashMap<>();

    /** An operator with an invalid symbol is left out. If two have the same symbol, the first is used. */
    OperatorTable() {
        for (InfixOperator operator : availableOperators()) {
            String symbol = SpellChecker.normalise(operator.symbol());
            if (isValidSymbol(symbol)) {
                bySymbol.putIfAbsent(symbol, operator);
            }
        }
    }

    private static List<InfixOperator> availableOperators() {
        List<InfixOperator> all = new ArrayList<>(
                List.of(new AddOperator(), new SubtractOperator(), new MultiplyOperator(), new DivideOperator()));
        all.addAll(ADDED);
        return all;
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
