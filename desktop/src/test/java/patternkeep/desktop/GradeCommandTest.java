package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GradeCommandTest {
    private static final String HEADER = "student,exercise,passed,checks_passed,checks,problem";

    @TempDir
    Path home;

    @TempDir
    Path students;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int call(Object... args) {
        out.getBuffer().setLength(0);
        err.getBuffer().setLength(0);
        String[] all = Stream.concat(Stream.of("--home", home), Stream.of(args))
                .map(Object::toString)
                .toArray(String[]::new);
        return Main.run(all, InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err, true));
    }

    private static void writeShield(Path folder, String body) throws IOException {
        Files.writeString(Files.createDirectories(folder).resolve("CapShield.java"), """
                public class CapShield extends patternkeep.rules.damage.Shield {
                    public int absorb(int damage) {
                        %s
                    }
                }
                """.formatted(body));
    }

    @Test
    void brokenEndlessAndMissingCodeCostOnlyThatStudentsRow() throws IOException {
        writeShield(students.resolve("student-1"), "return next().absorb(damage)");
        writeShield(students.resolve("student-2"), "while (true) {}");
        writeShield(students.resolve("student-3"), "return next().absorb(damage);");
        Files.createDirectory(students.resolve("student-4"));
        writeShield(home.resolve("project"), "return next().absorb(Math.min(damage, 10));");
        assertThat(call("hand-in", students.resolve("a.zip"), "--name", "student-5", "--code", home.resolve("project")))
                .isZero();
        assertThat(out.toString()).startsWith("cap-shield: CapShield.java").contains("Packed 1 exercise into ");

        assertThat(call("grade", students, "--exercise", "cap-shield")).isZero();

        List<String> lines = out.toString().lines().toList();
        assertThat(err.toString()).isEmpty();
        assertThat(lines).hasSize(6);
        assertThat(lines.get(0)).startsWith(HEADER);
        assertThat(lines.get(1)).startsWith("student-1,cap-shield,false,0,").contains("cannot run. CapShield.java:3");
        assertThat(lines.get(2)).startsWith("student-2,cap-shield,false,").contains("CapShield.java, line 3");
        assertThat(lines.get(3)).startsWith("student-3,cap-shield,false,").contains("expected 10");
        assertThat(lines.get(4)).startsWith("student-4,cap-shield,false,0,").contains("No Java file");
        assertThat(lines.get(5)).matches("student-5,cap-shield,true,(\\d+),\\1,,.*");
    }

    @Test
    void exercisesMayBeListedOrRepeatedBeforeOrAfterTheFolder() throws IOException {
        Files.createDirectory(students.resolve("student-1"));
        assertThat(call("grade", students, "--exercise", "rage", "cap-shield", "RAGE"))
                .isZero();
        String expected = out.toString();

        assertThat(expected.lines().map(line -> line.split(",")[1])).containsExactly("exercise", "rage", "cap-shield");
        assertThat(call("grade", "--exercise", "rage", "--exercise", "cap-shield", students))
                .isZero();
        assertThat(out).hasToString(expected);
    }

    @Test
    void theOutputFileIsForExcel() throws IOException {
        Files.createDirectory(students.resolve("=student-1"));
        Path grades = home.resolve("grades.csv");

        assertThat(call("grade", students, "--exercise", "rage", "--output", grades, "--semicolons"))
                .isZero();

        assertThat(Files.readString(grades))
                .startsWith("\uFEFFstudent;exercise;")
                .contains("\r\n'=student-1;rage;false;");
        assertThat(out.toString()).startsWith("Graded 1 student into ");
    }

    @Test
    void badInputPrintsNoRowsAndExitsWith2() throws IOException {
        Path zip = Files.writeString(home.resolve("class.zip"), "not a zip");

        assertThat(call("grade", zip)).isEqualTo(2);
        assertThat(err.toString()).startsWith(zip + ":1:1: this is not a zip");
        assertThat(call("grade", students, "--exercise", "cap-sheild")).isEqualTo(2);
        assertThat(err.toString()).contains("did you mean 'cap-shield'");
        assertThat(call("grade", home.resolve("missing"))).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
    }
}
