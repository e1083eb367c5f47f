package patternkeep.usercode;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.CategorizedProblem;
import org.eclipse.jdt.core.compiler.CharOperation;
import org.eclipse.jdt.internal.compiler.ClassFile;
import org.eclipse.jdt.internal.compiler.CompilationResult;
import org.eclipse.jdt.internal.compiler.Compiler;
import org.eclipse.jdt.internal.compiler.DefaultErrorHandlingPolicies;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;
import org.eclipse.jdt.internal.compiler.env.ICompilationUnit;
import org.eclipse.jdt.internal.compiler.env.INameEnvironment;
import org.eclipse.jdt.internal.compiler.env.NameEnvironmentAnswer;
import org.eclipse.jdt.internal.compiler.impl.CompilerOptions;
import org.eclipse.jdt.internal.compiler.lookup.LookupEnvironment;
import org.eclipse.jdt.internal.compiler.lookup.ModuleBinding;
import org.eclipse.jdt.internal.compiler.problem.DefaultProblemFactory;
import org.jspecify.annotations.Nullable;
import patternkeep.io.FilePosition;

/** Runs the Eclipse compiler (ECJ) in memory. It makes the same bytes on every version of Java. */
final class EclipseCompiler implements INameEnvironment {
    private static final Map<String, String> OPTIONS = Map.of(
            CompilerOptions.OPTION_Source,
            "17",
            CompilerOptions.OPTION_Compliance,
            "17",
            CompilerOptions.OPTION_TargetPlatform,
            "17",
            // The lens shows every local variable.
            CompilerOptions.OPTION_LocalVariableAttribute,
            CompilerOptions.GENERATE,
            CompilerOptions.OPTION_PreserveUnusedLocal,
            CompilerOptions.PRESERVE,
            // Then + on strings calls StringBuilder, which the meter charges for.
            CompilerOptions.OPTION_UseStringConcatFactory,
            CompilerOptions.DISABLED);

    private static final int MAX_PROBLEMS_IN_A_FILE = 20;

    /** What became of one file. It has no classes if it has problems. */
    record Output(SourceFile file, Map<String, byte[]> classes, List<CodeProblem> problems) {}

    private final Map<String, byte[]> compiledEarlier;
    private final Set<String> packages = new HashSet<>();

    /** The new files may use these classes. */
    EclipseCompiler(Map<String, byte[]> compiledEarlier) {
        this.compiledEarlier = compiledEarlier;
    }

    /** The result has the order of the files. */
    List<Output> compile(List<SourceFile> files, PackageMover mover) {
        Map<ICompilationUnit, Output> outputs = new LinkedHashMap<>();
        for (SourceFile file : files) {
            Unit unit =
                    new Unit(file, mover.movedText(file), mover.prefixOf(file).length());
            LibraryClasses.withParents(
                            JavaSourceOutline.of(new SourceFile("", unit.text)).packageName())
                    .forEach(packages::add);
            outputs.put(unit, null);
        }
        try {
            new Compiler(
                            this,
                            DefaultErrorHandlingPolicies.proceedWithAllProblems(),
                            new CompilerOptions(OPTIONS),
                            result -> outputs.put(
                                    result.compilationUnit, ((Unit) result.compilationUnit).outputOf(result)),
                            new DefaultProblemFactory(Locale.ENGLISH))
                    .compile(outputs.keySet().toArray(ICompilationUnit[]::new));
        } catch (RuntimeException | StackOverflowError compilerFailed) {
            // Code that is nested thousands of levels deep does this. Compiling alone shows which file it is in.
            return files.size() > 1 ? compileEachAlone(files, mover) : List.of(failed(files.get(0)));
        }
        outputs.replaceAll((unit, output) -> output != null ? output : failed(((Unit) unit).file));
        return List.copyOf(outputs.values());
    }

    private List<Output> compileEachAlone(List<SourceFile> files, PackageMover mover) {
        return files.stream()
                .flatMap(file -> compile(List.of(file), mover).stream())
                .toList();
    }

    private static Output failed(SourceFile file) {
        String message = "the compiler cannot read this file. Is an expression very long, or nested very deep?";
        return new Output(file, Map.of(), List.of(new CodeProblem(FilePosition.startOf(file.name()), 1, message)));
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[] typeName, char[][] packageName) {
        return findType(CharOperation.arrayConcat(packageName, typeName));
    }

    @Override
    public @Nullable NameEnvironmentAnswer findType(char[][] compoundName) {
        String name = CharOperation.toString(compoundName);
        Optional<byte[]> bytes = Optional.ofNullable(compiledEarlier.get(name)).or(() -> LibraryClasses.read(name));
        if (bytes.isEmpty()) {
            return null;
        }
        try {
            ClassFileReader type = new ClassFileReader(bytes.get(), name.toCharArray());
            // Windows finds a class file whose name differs in letter case.
            return new String(type.getName()).equals(name.replace('.', '/'))
                    ? new NameEnvironmentAnswer(type, null)
                    : null;
        } catch (ClassFormatException e) {
            throw new IllegalStateException("cannot read the class " + name, e);
        }
    }

    @Override
    public boolean isPackage(char @Nullable [][] parent, char[] lastPart) {
        String name = (parent == null || parent.length == 0 ? "" : CharOperation.toString(parent) + ".")
                + new String(lastPart);
        return packages.contains(name) || LibraryClasses.hasPackage(name);
    }

    @Override
    public void cleanup() {}

    private static final class Unit implements ICompilationUnit {
        private final SourceFile file;
        private final String text;
        private final int prefixLength;

        Unit(SourceFile file, String text, int prefixLength) {
            this.file = file;
            this.text = withPlainSpaces(text);
            this.prefixLength = prefixLength;
        }

        /** Code that was copied from a web page has spaces that look normal, but that Java refuses. */
        private static String withPlainSpaces(String text) {
            String code = JavaSourceOutline.withoutCommentsAndStrings(text);
            char[] plain = text.toCharArray();
            for (int i = 0; i < plain.length; i++) {
                plain[i] = Character.getType(code.charAt(i)) == Character.SPACE_SEPARATOR && code.charAt(i) != ' '
                        ? ' '
                        : plain[i];
            }
            return new String(plain);
        }

        Output outputOf(CompilationResult result) {
            if (result.hasErrors()) {
                List<CodeProblem> problems = Stream.of(result.getErrors())
                        .sorted(Comparator.comparingInt(CategorizedProblem::getSourceStart))
                        .limit(MAX_PROBLEMS_IN_A_FILE)
                        .map(this::problemOf)
                        .toList();
                return new Output(file, Map.of(), problems);
            }
            Map<String, byte[]> classes = new TreeMap<>();
            for (ClassFile type : result.getClassFiles()) {
                classes.put(CharOperation.toString(type.getCompoundName()), type.getBytes());
            }
            return new Output(file, classes, List.of());
        }

        private CodeProblem problemOf(CategorizedProblem error) {
            int start = Math.max(prefixLength, Math.min(error.getSourceStart(), text.length()));
            FilePosition position = FilePosition.startOf(file.name()).after(text, prefixLength, start);
            int end = Math.max(start, Math.min(error.getSourceEnd() + 1, text.length()));
            String marked = text.substring(start, end);
            return new CodeProblem(position, Math.max(1, marked.length()), CompilerMessages.reword(error, marked));
        }

        @Override
        public char[] getFileName() {
            return file.fileName().toCharArray();
        }

        @Override
        public char[] getContents() {
            // Without a last line break, ECJ gives code on the last line the number of an earlier one.
            return (text + "\n").toCharArray();
        }

        /** Null lets a public class be in a file of any name. */
        @Override
        public char @Nullable [] getMainTypeName() {
            return null;
        }

        /** Null lets a file of any package be in any folder. */
        @Override
        public char @Nullable [][] getPackageName() {
            return null;
        }

        @Override
        public ModuleBinding module(LookupEnvironment environment) {
            return environment.UnNamedModule;
        }

        @Override
        public boolean ignoreOptionalProblems() {
            return true;
        }
    }
}
