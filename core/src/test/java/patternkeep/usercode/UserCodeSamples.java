package patternkeep.usercode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Compiles many small pieces of code in one run of the compiler. The piece is line 3 of its file. */
final class UserCodeSamples {
    static final int LINE = 3;

    private UserCodeSamples() {}

    /** A piece is the body of a method that returns an object. Members of the class may follow it, after {@code ##}. */
    static SourceFile fileOf(int number, String piece) {
        String[] parts = (piece + "##").split("##", -1);
        return new SourceFile(
                "mine/Sample" + number + ".java",
                "import java.util.*; import java.util.function.*; import java.util.stream.*;\n"
                        + "public class Sample" + number + " implements Supplier<Object> { public Object get() {\n"
                        + parts[0].replace('\n', ' ') + " } " + parts[1].replace('\n', ' ') + "\n}\n");
    }

    static CompiledUserCode compile(List<String> pieces) {
        List<SourceFile> files = new ArrayList<>();
        pieces.forEach(piece -> files.add(fileOf(files.size(), piece)));
        return UserCodeCompiler.compile(files);
    }

    static Object run(CompiledUserCode code, int number) throws ReflectiveOperationException {
        assertThat(problemsOf(code, number)).isEmpty();
        Class<?> type = code.classLoader().loadClass("Sample" + number);
        return ((Supplier<?>) type.getConstructor().newInstance()).get();
    }

    static String problemsOf(CompiledUserCode code, int number) {
        return code.problems().stream()
                .filter(problem -> problem.position().file().equals("mine/Sample" + number + ".java"))
                .map(problem -> problem.position().line() + ": " + problem.message())
                .collect(Collectors.joining("\n"));
    }
}
