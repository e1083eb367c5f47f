package patternkeep.usercode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the package lines and imports of source files before they are compiled. Every line keeps its number. */
final class PackageMover {
    private static final Pattern RESERVED = Pattern.compile("(java|javax|jdk|sun|patternkeep|com\\.badlogic)(\\..*)?");
    private static final Pattern IMPORT =
            Pattern.compile("\\bimport\\h+(static\\h+)?([\\p{javaJavaIdentifierPart}.]+\\*?)\\h*;");

    private final UnaryOperator<String> newPackageOf;

    /** The package of each declared type, by the type's full name, and of each wildcard such as {@code mine.*}. */
    private final Map<String, String> packagesByImport = new HashMap<>();

    PackageMover(List<SourceFile> files, UnaryOperator<String> newPackageOf) {
        this.newPackageOf = newPackageOf;
        for (SourceFile file : files) {
            JavaSourceOutline outline = JavaSourceOutline.of(file);
            String name = outline.packageName();
            outline.declaredTypes().forEach(type -> packagesByImport.put(name + "." + type, name));
            if (!LibraryClasses.hasPackage(name)) {
                packagesByImport.put(name + ".*", name);
            }
        }
    }

    /** A user's class must not share a package with the JDK or the game, whose internal members it could then use. */
    static String unreserved(String packageName) {
        return RESERVED.matcher(packageName).matches() ? "my." + packageName : packageName;
    }

    /** What is put before the first line of a file that has no package line. */
    String prefixOf(SourceFile file) {
        String target = newPackageOf.apply("");
        return target.isEmpty() || !JavaSourceOutline.of(file).packageName().isEmpty() ? "" : "package " + target + ";";
    }

    String movedText(SourceFile file) {
        String code = JavaSourceOutline.withoutCommentsAndStrings(file.text());
        StringBuilder text = new StringBuilder(file.text());
        List<MatchResult> imports = IMPORT.matcher(code).results().toList();
        for (int i = imports.size() - 1; i >= 0; i--) {
            moveImport(imports.get(i), text);
        }
        String old = JavaSourceOutline.of(file).packageName();
        String target = newPackageOf.apply(old);
        Matcher line = JavaSourceOutline.PACKAGE_LINE.matcher(code);
        if (!target.equals(old) && line.find()) {
            // The file saw the game's classes of its old package without an import.
            text.replace(
                    line.start(),
                    line.end(),
                    (target.isEmpty() ? "" : "package " + target + ";")
                            + (LibraryClasses.hasPackage(old) ? "import " + old + ".*;" : "")
                            + line.group().replaceAll("[^\\n]", ""));
        }
        return prefixOf(file) + text;
    }

    private void moveImport(MatchResult line, StringBuilder text) {
        String name = line.group(2);
        for (String start = name; start.contains("."); start = start.substring(0, start.lastIndexOf('.'))) {
            String old = packagesByImport.get(start);
            if (old != null) {
                String target = newPackageOf.apply(old);
                if (target.isEmpty()) {
                    text.replace(
                            line.start(), line.end(), " ".repeat(line.group().length()));
                } else {
                    text.replace(line.start(2), line.start(2) + old.length(), target);
                }
                return;
            }
        }
    }
}
