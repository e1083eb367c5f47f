package patternkeep.usercode;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.IProblem;
import patternkeep.usercode.bytecode.AllowedClasses;

/** Puts the commonest errors of beginners in plain words, with what to do. Other errors keep the compiler's words. */
final class CompilerMessages {
    private static final Pattern ODD_CHARACTER = Pattern.compile("[^\\p{ASCII}\\p{javaJavaIdentifierPart}]");
    private static final Pattern LAMBDA_START = Pattern.compile("\\([^()]*\\) -> ");

    private CompilerMessages() {}

    /** {@code marked} is the source text that the error is about. */
    static String reword(IProblem error, String marked) {
        List<String> words = Stream.of(error.getArguments())
                .map(word -> withoutPackages(withShortLambdas(word)))
                .toList();
        return syntaxMessage(error, marked)
                .or(() -> nameMessage(error.getID(), words, marked))
                .or(() -> typeMessage(error.getID(), words))
                .orElseGet(() -> withShortLambdas(error.getMessage()));
    }

    /** The compiler prints the whole text of a lambda where the type of an argument should be. */
    private static String withShortLambdas(String text) {
        Matcher lambda = LAMBDA_START.matcher(text);
        if (!lambda.find()) {
            return text;
        }
        String code = JavaSourceOutline.withoutCommentsAndStrings(text);
        int end = lambda.end();
        for (int depth = 0; end < code.length() && (depth > 0 || ",)".indexOf(code.charAt(end)) < 0); end++) {
            depth += "({".indexOf(code.charAt(end)) >= 0 ? 1 : 0;
            depth -= ")}".indexOf(code.charAt(end)) >= 0 ? 1 : 0;
        }
        return text.substring(0, lambda.start()) + "a lambda" + withShortLambdas(text.substring(end));
    }

    private static String withoutPackages(String text) {
        return text.replaceAll("\\b(?:[a-z][a-z0-9_]*\\.)+(?=[A-Z])", "");
    }

    private static Optional<String> syntaxMessage(IProblem error, String marked) {
        Matcher odd = ODD_CHARACTER.matcher(JavaSourceOutline.withoutCommentsAndStrings(marked));
        if ((error.getID() & IProblem.Syntax) != 0 && odd.find()) {
            return Optional.of(
                    odd.group().matches("[\\p{Pi}\\p{Pf}]")
                            ? "Java needs straight quotes, \" or '. This one is curly"
                            : "the character '" + odd.group()
                                    + "' is not part of Java. It may only look like the right one");
        }
        String[] words = error.getArguments();
        return Optional.ofNullable(
                switch (error.getID()) {
                    case IProblem.ParsingErrorInsertToComplete, IProblem.ParsingErrorInsertToCompleteScope ->
                        missing(words[0]);
                    case IProblem.ParsingErrorInsertTokenAfter -> missing(words[1]);
                    case IProblem.ParsingErrorDeleteToken ->
                        "'" + marked + "' is not expected here. Remove it, or look for a mistake just before it";
                    case IProblem.UnterminatedString -> "this text has no closing \". A text must end on its own line";
                    case IProblem.UnterminatedComment -> "this comment has no closing */";
                    default -> null;
                });
    }

    private static String missing(String token) {
        if (token.equals("}")) {
            return "a '}' is missing. Every '{' needs a '}'";
        }
        return token.matches("\\W+")
                ? "a '" + token + "' is missing after this"
                : "this statement is not complete. Something is missing after this";
    }

    private static Optional<String> nameMessage(int id, List<String> words, String marked) {
        return Optional.ofNullable(
                switch (id) {
                    case IProblem.UndefinedType ->
                        "there is no class or interface '" + words.get(0) + "'. " + advice(words.get(0));
                    case IProblem.UndefinedName, IProblem.UnresolvedVariable ->
                        "the name '" + words.get(0) + "' is not known here. " + advice(words.get(0));
                    case IProblem.UndefinedField -> "there is no field '" + marked + "'. If it is a method, add ()";
                    case IProblem.UndefinedMethod ->
                        words.get(0) + " has no method " + words.get(1) + "(" + words.get(2) + "). Check the spelling";
                    case IProblem.UndefinedConstructor ->
                        words.get(0) + " has no constructor that takes (" + words.get(1) + ")";
                    case IProblem.ImportNotFound -> "'" + marked + "' cannot be imported, because it does not exist";
                    case IProblem.DuplicateTypes -> "there are two classes named " + marked + ". Remove or rename one";
                    case IProblem.UninitializedLocalVariable ->
                        "the variable '" + words.get(0) + "' may have no value yet. Give it one where you declare it";
                    case IProblem.OuterLocalMustBeEffectivelyFinal ->
                        "a lambda or an inner class cannot use '" + words.get(0) + "', because that variable changes";
                    default -> null;
                });
    }

    private static String advice(String name) {
        return AllowedClasses.named(name)
                .map(type -> "Add this line at the top: import " + type + ";")
                .orElse("Check the spelling, and that it is declared");
    }

    private static Optional<String> typeMessage(int id, List<String> words) {
        return Optional.ofNullable(
                switch (id) {
                    case IProblem.ShouldReturnValue, IProblem.ShouldReturnValueHintMissingDefault ->
                        "this method must return a value of type " + words.get(0)
                                + ". Every path through it needs a 'return'";
                    case IProblem.TypeMismatch, IProblem.ReturnTypeMismatch ->
                        "this value has the type " + words.get(0) + ", but the type " + words.get(1)
                                + " is needed here";
                    case IProblem.ParameterMismatch ->
                        words.get(1) + " takes (" + words.get(2) + "), but it is given (" + words.get(3) + ")";
                    case IProblem.AbstractMethodMustBeImplemented ->
                        words.get(3) + " must have the method " + words.get(0) + "(" + words.get(1) + "), which "
                                + words.get(2) + " declares";
                    case IProblem.MethodMustOverrideOrImplement ->
                        "this method must override one, but no parent type has a method " + words.get(0) + "("
                                + words.get(1)
                                + "). Check its name and its parameters. If it is a helper, make it private and leave out @Override";
                    case IProblem.MethodReducesVisibility ->
                        "this method must be as visible as the one in " + words.get(0) + ". Write 'public' before it";
                    case IProblem.SuperclassMustBeAClass ->
                        words.get(0) + " is not a class. For an interface, write 'implements' in place of 'extends'";
                    case IProblem.SuperInterfaceMustBeAnInterface ->
                        words.get(0) + " is not an interface. For a class, write 'extends' in place of 'implements'";
                    case IProblem.CodeCannotBeReached ->
                        "this line can never run. A 'return', a 'throw' or an endless loop comes before it";
                    case IProblem.StaticMethodRequested ->
                        words.get(1) + " is not static. Call it on an object, and not on the class " + words.get(0);
                    default -> null;
                });
    }
}
