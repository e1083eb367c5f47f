package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Spelling;

/** Finds what could come next by parsing the line so far, and asking the parser what it missed at the end. */
record Completer(Context context, boolean inMacro) {
    private static final Pattern LAST_NUMBER = Pattern.compile("(?<![\\p{L}\\p{M}\\p{N}_.])[0-9]+(\\.[0-9]*)?$");
    private static final Pattern LAST_WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}_]*$");
    private static final Pattern LAST_JOINED_WORD = Pattern.compile("(\\p{L}[\\p{L}\\p{N}-]*)?$");
    private static final List<String> DIGITS = List.of("1", "2", "3", "4", "5", "6", "7", "8", "9", "0");
    private static final List<String> OPERATORS =
            List.of("+", "-", "*", "/", "==", "!=", "<", "<=", ">", ">=", "and", "or");
    /** For those who have no keyboard to think of their own on. */
    private static final List<String> SPARE_NAMES =
            List.of("ash", "briar", "cinder", "dusk", "ember", "flint", "gloom", "hazel", "ivy", "jinx");

    List<Completion> after(String typed) {
        int number = startOf(LAST_NUMBER, typed);
        if (number < typed.length()
                && parsed(typed.substring(0, number)).wishes().contains(Wish.VALUE)) {
            List<Completion> more = new ArrayList<>(List.of(new Completion("space", typed + " ")));
            DIGITS.forEach(digit -> more.add(new Completion(digit, typed + digit)));
            if (typed.indexOf('.', number) < 0) {
                more.add(new Completion(".", typed + "."));
            }
            return more;
        }
        int word = startOf(LAST_WORD, typed);
        int joined = startOf(LAST_JOINED_WORD, typed);
        List<Completion> found = joined < word ? from(joined, typed) : List.of();
        return found.isEmpty() ? from(word, typed) : found;
    }

    private static int startOf(Pattern ending, String typed) {
        Matcher matcher = ending.matcher(typed);
        return matcher.find() ? matcher.start() : typed.length();
    }

    private List<Completion> from(int start, String typed) {
        String head = typed.substring(0, start);
        String begun = Spelling.fold(typed.substring(start));
        Line line = parsed(head);
        Set<String> words = new LinkedHashSet<>();
        line.wishes().stream().filter(wish -> wish != Wish.OPERATOR).forEach(wish -> words.addAll(wordsFor(wish)));
        words.addAll(line.offers());
        if (line.wishes().contains(Wish.OPERATOR)) {
            // Last, since most expressions are already whole.
            OPERATORS.forEach(words::remove);
            words.addAll(wordsFor(Wish.OPERATOR));
        }
        if (head.isBlank()) {
            words.removeAll(inMacro ? Parser.NEVER_IN_MACROS : Parser.ONLY_IN_MACROS);
        }
        boolean value = line.wishes().contains(Wish.VALUE);
        if (value) {
            words.remove("world");
        }
        return words.stream()
                .filter(word -> word.startsWith(begun))
                .sorted(Comparator.comparing(word -> !word.equals(begun)))
                .map(word -> new Completion(word, head + word + (value && goesOn(word) ? "" : " ")))
                .toList();
    }

    private static boolean goesOn(String word) {
        return DIGITS.contains(word) || word.endsWith(".") || word.equals("-") || word.equals("(");
    }

    private static Line parsed(String head) {
        Line line = new Lexer("", 1, "").read();
        try {
            // In a comment, nothing comes next.
            line = new Lexer("", 1, head.contains("#") ? "0" : head).read();
            Keywords.read(line).parse(line);
        } catch (BadInput expected) {
            // An unfinished line is the usual case, and by now it has noted what it lacks.
        }
        return line;
    }

    private List<String> wordsFor(Wish wish) {
        Cast cast = context.cast();
        return switch (wish) {
            case CREATURE -> cast.creatureNames();
            case LABEL -> cast.attachmentNames(any -> true);
            case SHIELD -> cast.attachmentNames(attachment -> attachment.sort() == Attachment.Sort.SHIELD);
            case MACRO -> context.book().names();
            case NEW_NAME -> spareNames();
            case VALUE -> values();
            case OPERATOR -> OPERATORS;
        };
    }

    private List<String> spareNames() {
        List<String> free = new ArrayList<>(SPARE_NAMES);
        Stream.of(Wish.CREATURE, Wish.LABEL, Wish.MACRO).map(this::wordsFor).forEach(free::removeAll);
        free.removeAll(context.variables().known());
        return free;
    }

    private List<String> values() {
        List<String> values = new ArrayList<>(DIGITS);
        values.add("-");
        values.addAll(context.variables().known());
        context.cast().creatureNames().forEach(name -> values.add(name + "."));
        values.add("world.");
        values.addAll(Vocabulary.WORDS);
        return values;
    }
}
