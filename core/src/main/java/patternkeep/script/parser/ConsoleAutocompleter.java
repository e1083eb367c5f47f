package patternkeep.script.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;
import patternkeep.io.SpellChecker;
import patternkeep.script.macros.MacroBuilder;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptNameResolver;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.ScriptLexer;
import patternkeep.script.syntax.ScriptUnquotedNames;
import patternkeep.script.syntax.TokenReader;

/** Suggests the next word. It parses the unfinished line, and uses what the parser expected at the end. */
public record ConsoleAutocompleter(ScriptContext context, boolean inMacro) {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_.])[0-9]+(\\.[0-9]*)?$");
    private static final Pattern LAST_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]*$");
    private static final Pattern LAST_JOINED_WORD = Pattern.compile("(\\p{L}[\\p{L}\\p{N}-]*)?$");
    private static final List<String> DIGITS = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "0");
    private static final List<String> CONDITION_OPERATORS = List.of("==", "!=", "<", "<=", ">", ">=", "and", "or");
    /** Names to choose from, for players who use a gamepad and cannot type. */
    private static final List<String> SUGGESTED_NAMES =
            List.of("ash", "briar", "cinder", "dusk", "ember", "flint", "gloom", "hazel", "ivy", "jinx");

    public List<WordCompletion> complete(String typed) {
        int number = startOf(LAST_NUMBER, typed);
        if (number < typed.length()
                && parsePrefix(typed.substring(0, number)).expectedWords().contains(ExpectedWord.VALUE)) {
            List<WordCompletion> completions = new ArrayList<>(List.of(new WordCompletion("space", typed + " ")));
            DIGITS.forEach(digit -> completions.add(new WordCompletion(digit, typed + digit)));
            if (typed.indexOf('.', number) < 0) {
                completions.add(new WordCompletion(".", typed + "."));
            }
            return completions;
        }
        int word = startOf(LAST_WORD, typed);
        int joined = startOf(LAST_JOINED_WORD, typed);
        List<WordCompletion> found = joined < word ? completeWordAt(joined, typed) : List.of();
        return found.isEmpty() ? completeWordAt(word, typed) : found;
    }

    private static int startOf(Pattern ending, String typed) {
        Matcher matcher = ending.matcher(typed);
        return matcher.find() ? matcher.start() : typed.length();
    }

    private List<WordCompletion> completeWordAt(int start, String typed) {
        String head = typed.substring(0, start);
        String prefix = SpellChecker.normalise(typed.substring(start));
        TokenReader tokens = parsePrefix(head);
        Set<String> words = new LinkedHashSet<>();
        tokens.expectedWords().forEach(expected -> words.addAll(wordsFor(expected)));
        words.addAll(tokens.suggestedWords());
        if (tokens.expectedWords().contains(ExpectedWord.OPERATOR)) {
            // Operators come last, because most expressions are already complete.
            List<String> operators = new ArrayList<>(tokens.operators().symbols());
            operators.addAll(CONDITION_OPERATORS);
            operators.forEach(words::remove);
            words.addAll(operators);
        }
        if (head.isBlank()) {
            words.removeAll(inMacro ? ScriptParser.NEVER_IN_MACROS : MacroBuilder.ONLY_IN_MACROS);
        }
        boolean expectsValue = tokens.expectedWords().contains(ExpectedWord.VALUE);
        if (expectsValue) {
            words.remove("world");
        }
        return words.stream()
                .filter(word -> SpellChecker.normalise(word).startsWith(prefix))
                .sorted(Comparator.comparing(
                        word -> !SpellChecker.normalise(word).equals(prefix)))
                .map(word ->
                        new WordCompletion(word, head + word + (expectsValue && needsNoSpaceAfter(word) ? "" : " ")))
                .toList();
    }

    private static boolean needsNoSpaceAfter(String word) {
        return DIGITS.contains(word) || word.endsWith(".") || word.equals("-") || word.equals("(");
    }

    private static TokenReader parsePrefix(String head) {
        TokenReader tokens = new ScriptLexer("", 1, "").tokenize();
        try {
            // Nothing is suggested in a comment. "0" is not a statement, so the parser stops there.
            tokens = new ScriptLexer("", 1, head.contains("#") ? "0" : head).tokenize();
            tokens.readChoice("statement", StatementTable.BY_WORD).parse(tokens);
        } catch (BadInputException expected) {
            // An unfinished line is normal here. The reader has recorded what was expected.
        }
        return tokens;
    }

    private List<String> wordsFor(ExpectedWord expected) {
        ScriptNameResolver names = context.names();
        return switch (expected) {
            case CREATURE -> names.creatureNames();
            case LABEL -> names.attachmentNames(any -> true);
            case SHIELD -> names.attachmentNames(attachment -> attachment.type() == CreatureAttachment.Type.SHIELD);
            case MACRO -> context.macroLibrary().names();
            case NEW_NAME -> unusedNames();
            case VALUE -> valueWords();
            case OPERATOR -> List.of();
        };
    }

    private List<String> unusedNames() {
        List<String> free = new ArrayList<>(SUGGESTED_NAMES);
        Stream.of(ExpectedWord.CREATURE, ExpectedWord.LABEL, ExpectedWord.MACRO)
                .map(this::wordsFor)
                .forEach(free::removeAll);
        free.removeAll(context.variables().names());
        return free;
    }

    private List<String> valueWords() {
        List<String> values = new ArrayList<>(DIGITS);
        values.add("-");
        values.addAll(context.variables().names());
        context.names().creatureNames().forEach(name -> values.add(name + "."));
        values.add("world.");
        values.addAll(ScriptUnquotedNames.words());
        return values;
    }
}
