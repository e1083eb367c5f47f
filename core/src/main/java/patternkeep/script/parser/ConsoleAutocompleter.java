package patternkeep.script.parser;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import patternkeep.script.syntax.ScriptVocabulary;
import patternkeep.script.syntax.TokenReader;

/** Finds what could come next by parsing the line so far, and asking the parser what it missed at the end. */
public record ConsoleAutocompleter(ScriptContext context, boolean inMacro) {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_.])[0-9]+(\\.[0-9]*)?$");
    private static final Pattern LAST_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]*$");
    private static final Pattern LAST_JOINED_WORD = Pattern.compile("(\\p{L}[\\p{L}\\p{N}-]*)?$");
    private static final List<String> DIGITS = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "0");
    private static final List<String> CONDITION_OPERATORS = List.of("==", "!=", "<", "<=", ">", ">=", "and", "or");
    /** For those who have no keyboard to think of their own on. */
    private static final List<String> SUGGESTED_NAMES =
            List.of("ash", "briar", "cinder", "dusk", "ember", "flint", "gloom", "hazel", "ivy", "jinx");

    public List<WordCompletion> complete(String typed) {
        int number = startOf(LAST_NUMBER, typed);
        if (number < typed.length()
                && parsePrefix(typed.substring(0, number)).expectedWords().contains(ExpectedWord.VALUE)) {
            List<WordCompletion> more = new ArrayList<>(List.of(new WordCompletion("space", typed + " ")));
            DIGITS.forEach(digit -> more.add(new WordCompletion(digit, typed + digit)));
            if (typed.indexOf('.', number) < 0) {
                more.add(new WordCompletion(".", typed + "."));
            }
            return more;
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
        TokenReader line = parsePrefix(head);
        Set<String> words = new LinkedHashSet<>();
        line.expectedWords().forEach(expected -> words.addAll(wordsFor(expected)));
        words.addAll(line.suggestedWords());
        if (line.expectedWords().contains(ExpectedWord.OPERATOR)) {
            // Operators come last, because most expressions are already complete.
            List<String> operators = new ArrayList<>(line.operators().symbols());
            operators.addAll(CONDITION_OPERATORS);
            operators.forEach(words::remove);
            words.addAll(operators);
        }
        if (head.isBlank()) {
            words.removeAll(inMacro ? ScriptParser.NEVER_IN_MACROS : MacroBuilder.ONLY_IN_MACROS);
        }
        boolean value = line.expectedWords().contains(ExpectedWord.VALUE);
        if (value) {
            words.remove("world");
        }
        return words.stream()
                .filter(word -> word.startsWith(prefix))
                .sorted(Comparator.comparing(word -> !word.equals(prefix)))
                .map(word -> new WordCompletion(word, head + word + (value && needsNoSpaceAfter(word) ? "" : " ")))
                .toList();
    }

    private static boolean needsNoSpaceAfter(String word) {
        return DIGITS.contains(word) || word.endsWith(".") || word.equals("-") || word.equals("(");
    }

    private static TokenReader parsePrefix(String head) {
        TokenReader line = new ScriptLexer("", 1, "").tokenize();
        try {
            // In a comment, nothing comes next.
            line = new ScriptLexer("", 1, head.contains("#") ? "0" : head).tokenize();
            StatementTable.read(line, Map.of()).parse(line);
        } catch (BadInputException expected) {
            // An unfinished line is the usual case, and by now it has noted what it lacks.
        }
        return line;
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
        values.addAll(ScriptVocabulary.WORDS);
        return values;
    }
}
