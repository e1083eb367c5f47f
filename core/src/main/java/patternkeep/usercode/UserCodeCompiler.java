package patternkeep.usercode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import patternkeep.usercode.bytecode.AllowListViolation;
import patternkeep.usercode.bytecode.BytecodeGuard;
import patternkeep.usercode.bytecode.CodePurpose;
import patternkeep.usercode.runtime.UserCodeException;

/**
 * Turns a user's source into classes that the game can run: it compiles them, checks them against the allow-list, adds
 * the step meter, and finds the participants. A file with a problem is left out, and so is each file that uses it.
 */
public final class UserCodeCompiler {
    private final CodePurpose purpose;
    private final List<CompiledFile> compiledEarlier;
    private final List<CodeProblem> problems = new ArrayList<>();
    private final Map<SourceFile, CompiledFile> usable = new LinkedHashMap<>();

    private UserCodeCompiler(CodePurpose purpose, List<CompiledFile> compiledEarlier) {
        this.purpose = purpose;
        this.compiledEarlier = compiledEarlier;
    }

    /** For the game. It also runs the static initialisers, and leaves out a file whose initialiser fails. */
    public static CompiledUserCode compile(List<SourceFile> files) {
        if (files.isEmpty()) {
            return CompiledUserCode.none();
        }
        UserCodeCompiler compiler = new UserCodeCompiler(CodePurpose.GAME, List.of());
        compiler.compileAndMeter(files, PackageMover::unreserved);
        compiler.findParticipants();
        return compiler.initialised();
    }

    /**
     * For an answer to an exercise. All files are put into the package of the first one, so that they see each other
     * whatever their package lines say. No code runs.
     */
    public static CompiledUserCode compileAnswer(List<SourceFile> files) {
        UserCodeCompiler compiler = new UserCodeCompiler(CodePurpose.EXERCISE, List.of());
        String target = packageOfFirst(files);
        compiler.compileAndMeter(files, old -> target);
        compiler.findParticipants();
        return compiler.result();
    }

    /** Adds the checks of an exercise to an answer. The result's problems are those of the checks. No code runs. */
    public static CompiledUserCode compileChecks(List<SourceFile> checks, CompiledUserCode answer) {
        UserCodeCompiler compiler = new UserCodeCompiler(CodePurpose.CHECKS, answer.files());
        String target = packageOfFirst(answer.sources());
        compiler.compileAndMeter(checks, old -> target);
        return compiler.result();
    }

    /** Runs the static initialisers. A file whose initialiser fails is left out of the result, with a problem. */
    public static CompiledUserCode initialise(CompiledUserCode code) {
        UserCodeCompiler compiler = new UserCodeCompiler(CodePurpose.GAME, List.of());
        compiler.problems.addAll(code.problems());
        code.files().forEach(file -> compiler.usable.put(file.source(), file));
        return compiler.initialised();
    }

    private static String packageOfFirst(List<SourceFile> files) {
        return files.isEmpty()
                ? ""
                : PackageMover.unreserved(JavaSourceOutline.of(files.get(0)).packageName());
    }

    private void compileAndMeter(List<SourceFile> files, UnaryOperator<String> newPackageOf) {
        Map<String, byte[]> classes = new HashMap<>();
        compiledEarlier.forEach(file -> classes.putAll(file.plainClasses()));
        List<SourceFile> distinct = files.stream().distinct().toList();
        List<EclipseCompiler.Output> outputs =
                new EclipseCompiler(classes).compile(distinct, new PackageMover(distinct, newPackageOf));
        for (EclipseCompiler.Output output : outputs) {
            usable.put(output.file(), new CompiledFile(output.file(), output.classes(), Map.of(), List.of()));
        }
        outputs.forEach(output -> reject(output.file(), output.problems()));

        usable.values().forEach(file -> classes.putAll(file.plainClasses()));
        BytecodeGuard guard = new BytecodeGuard(classes, purpose);
        for (CompiledFile file : List.copyOf(usable.values())) {
            reject(file.source(), violationsIn(file, guard));
        }
        for (CompiledFile file : List.copyOf(usable.values())) {
            addMeter(file, guard);
        }
    }

    private static List<CodeProblem> violationsIn(CompiledFile file, BytecodeGuard guard) {
        // One line often has several, such as new Thread(task).start(). The first says enough.
        Map<Integer, CodeProblem> byLine = new TreeMap<>();
        for (String className : file.plainClasses().keySet()) {
            for (AllowListViolation found : guard.violationsOf(className)) {
                CodeProblem problem = found.line() > 0
                        ? CodeProblem.inLine(file.source(), found.line(), found.word(), found.message())
                        : CodeProblem.inClass(file.source(), className, found.word(), found.message());
                byLine.putIfAbsent(problem.position().line(), problem);
            }
        }
        return List.copyOf(byLine.values());
    }

    private void addMeter(CompiledFile file, BytecodeGuard guard) {
        SourceFile source = file.source();
        Map<String, byte[]> metered = new TreeMap<>();
        for (String className : file.plainClasses().keySet()) {
            try {
                metered.put(className, guard.addMeter(className, source.name()));
            } catch (IndexOutOfBoundsException tooLarge) {
                reject(
                        source,
                        List.of(CodeProblem.inClass(
                                source, className, "", "a method of this class is too long. Split it")));
            }
        }
        usable.replace(source, new CompiledFile(source, file.plainClasses(), metered, List.of()));
    }

    private void findParticipants() {
        CompiledUserCode loaded = result();
        ParticipantFinder finder = new ParticipantFinder();
        for (CompiledFile file : List.copyOf(usable.values())) {
            SourceFile source = file.source();
            List<CodeProblem> found = new ArrayList<>();
            try {
                List<String> names = finder.find(source, loaded.classesOf(source), found::add);
                usable.replace(source, new CompiledFile(source, file.plainClasses(), file.meteredClasses(), names));
            } catch (LinkageError | TypeNotPresentException e) {
                found.add(CodeProblem.inLine(source, 1, "", "the classes of this file cannot be loaded: " + e));
            }
            reject(source, found.stream().distinct().toList());
        }
    }

    /** Each try needs a new class loader, because the JVM runs a static initialiser only once. */
    private CompiledUserCode initialised() {
        while (true) {
            CompiledUserCode code = result();
            try {
                code.initialiseClasses();
                return code;
            } catch (UserCodeException failure) {
                SourceFile file = code.sourceOf(failure.className()).orElseThrow();
                String message = "the class cannot be set up: " + failure.reason();
                reject(file, List.of(CodeProblem.inLine(file, failure.position().line(), "", message)));
            }
        }
    }

    /** Leaves the file out if there is any problem. */
    private void reject(SourceFile file, List<CodeProblem> found) {
        if (!found.isEmpty()) {
            problems.addAll(found);
            leaveOut(file);
        }
    }

    private void leaveOut(SourceFile file) {
        if (usable.remove(file) != null) {
            JavaSourceOutline outline = JavaSourceOutline.of(file);
            for (SourceFile other : List.copyOf(usable.keySet())) {
                // The files of an answer are one program.
                if (purpose == CodePurpose.EXERCISE
                        || JavaSourceOutline.of(other).uses(outline)) {
                    leaveOut(other);
                }
            }
        }
    }

    private CompiledUserCode result() {
        List<CompiledFile> files = new ArrayList<>(compiledEarlier);
        files.addAll(usable.values());
        return new CompiledUserCode(files, problems);
    }
}
