package patternkeep.usercode;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The names in a Java file, found without a compiler. It works on a file that has errors.
 *
 * @param packageName empty if the file has no package line
 * @param declaredTypes the simple names of its top-level types
 * @param usedNames every word outside comments and strings
 */
public record JavaSourceOutline(String packageName, List<String> declaredTypes, Set<String> usedNames) {
    static final Pattern PACKAGE_LINE = Pattern.compile("\\bpackage\\s([\\p{javaJavaIdentifierPart}.\\s]{1,300});");

    private static final Pattern TOKEN =
            Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*|\\S");
    private static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");

    public static JavaSourceOutline of(SourceFile file) {
        String code = withoutCommentsAndStrings(file.text());
        List<String> declared = new ArrayList<>();
        Set<String> used = new HashSet<>();
        int depth = 0;
        String previous = "";
        for (Matcher tokens = TOKEN.matcher(code); tokens.find(); previous = tokens.group()) {
            String token = tokens.group();
            if (Character.isJavaIdentifierStart(token.codePointAt(0))) {
                used.add(token);
                if (depth == 0 && TYPE_KEYWORDS.contains(previous)) {
                    declared.add(token);
                }
            }
            depth = Math.max(0, depth + (token.equals("{") ? 1 : 0) - (token.equals("}") ? 1 : 0));
        }
        Matcher packageLine = PACKAGE_LINE.matcher(code);
        String packageName = packageLine.find() ? packageLine.group(1).replaceAll("\\s", "") : "";
        return new JavaSourceOutline(packageName, List.copyOf(declared), Set.copyOf(used));
    }

    /** Whether this file seems to use a type of the other one. */
    public boolean uses(JavaSourceOutline other) {
        boolean canSee = packageName.equals(other.packageName)
                || usedNames.contains(other.packageName.substring(other.packageName.lastIndexOf('.') + 1));
        return canSee
                && other.declaredTypes.stream()
                        .anyMatch(name -> usedNames.contains(name) && !declaredTypes.contains(name));
    }

    /** Spaces take their place, so that everything else keeps its line and column. */
    public static String withoutCommentsAndStrings(String text) {
        char[] code = text.toCharArray();
        int index = 0;
        while (index < code.length) {
            int end = endOfCommentOrString(text, index);
            for (int i = index; i < end; i++) {
                code[i] = code[i] == '\n' ? '\n' : ' ';
            }
            index = Math.max(end, index + 1);
        }
        return new String(code);
    }

    private static int endOfCommentOrString(String text, int start) {
        char first = text.charAt(start);
        if (text.startsWith("//", start)) {
            return endOf(text, start + 2, false, "\n");
        } else if (text.startsWith("/*", start)) {
            return endOf(text, start + 2, false, "*/");
        } else if (text.startsWith("\"\"\"", start)) {
            return endOf(text, start + 3, true, "\"\"\"");
        }
        return first == '"' || first == '\'' ? endOf(text, start + 1, true, String.valueOf(first), "\n") : start;
    }

    private static int endOf(String text, int from, boolean hasEscapes, String... endings) {
        for (int i = from; i < text.length(); i += hasEscapes && text.charAt(i) == '\\' ? 2 : 1) {
            for (String ending : endings) {
                if (text.startsWith(ending, i)) {
                    return i + ending.length();
                }
            }
        }
        return text.length();
    }
}
