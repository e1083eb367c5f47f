package patternkeep.learn.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static patternkeep.learn.grading.GradingFixture.BAD;
import static patternkeep.learn.grading.GradingFixture.CAP_SHIELD;
import static patternkeep.learn.grading.GradingFixture.EXERCISES;
import static patternkeep.learn.grading.GradingFixture.GOOD;
import static patternkeep.learn.grading.GradingFixture.GOOD_RAGE;
import static patternkeep.learn.grading.GradingFixture.RAGE;
import static patternkeep.learn.grading.GradingFixture.grade;
import static patternkeep.learn.grading.GradingFixture.gradeZip;
import static patternkeep.learn.grading.GradingFixture.results;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClassLayoutTest {
    @TempDir
    Path folder;

    /** Grades the files both as a zip and as a folder, which must give the same results. */
    private List<GradeRow> gradeBoth(TestZip files) throws IOException {
        List<GradeRow> rows = gradeZip(folder, files.bytes());
        assertThat(grade(files.writeFolder(folder.resolve("download")))).isEqualTo(rows);
        return rows;
    }

    @Test
    void eachFolderOrZipIsOneStudent() throws IOException {
        TestZip files = new TestZip()
                .add("student-2.ZIP", new TestZip().add("any name.JAVA", BAD).add("more/Rage.java", GOOD_RAGE))
                .add("student-1/CapShield.java", GOOD)
                .add("student-3/", "")
                .add("student-4.rar", "Rar!")
                .add("marks.xlsx", "not a student")
                .add("__MACOSX/student-1/._CapShield.java", new byte[] {0, 5, 22, 7})
                .add("student-1/._CapShield.java", new byte[] {0, 5, 22, 7});

        List<GradeRow> rows = gradeBoth(files);

        assertThat(results(rows))
                .containsExactly(
                        "student-1|cap-shield|true",
                        "student-2|cap-shield|false",
                        "student-2|rage|true",
                        "student-3||false",
                        "student-4||false");
        assertThat(rows.get(0).note()).isEmpty();
        assertThat(rows.get(1).file()).isEqualTo("student-2.ZIP/any name.JAVA");
        assertThat(rows.get(3).problem()).isEqualTo("No Java file was handed in.");
        assertThat(rows.get(4).problem()).contains("student-4.rar", "ask for a zip");
    }

    @Test
    void moodlesFoldersAndFlatFilesGiveTheStudentsNames() throws IOException {
        TestZip files = new TestZip()
                .add("Student One_11_assignsubmission_file_/CapShield.java", GOOD)
                .add("Student One_11_assignsubmission_onlinetext_/onlinetext.html", "<p>")
                .add("Student Two_12_assignsubmission_file/work.zip", new TestZip().add("CapShield.java", BAD))
                .add("Student Two_13_assignsubmission_file_CapShield.java", GOOD)
                .add("Student Two_13_assignsubmission_file_work.zip", new TestZip().add("Rage.java", GOOD_RAGE))
                .add("Student Zero_14_assignsubmission_file_report.pdf", "%PDF");

        assertThat(results(gradeBoth(files)))
                .containsExactly(
                        "Student One|cap-shield|true",
                        "Student Two (12)|cap-shield|false",
                        "Student Two (13)|cap-shield|true",
                        "Student Two (13)|rage|true",
                        "Student Zero||false");
    }

    @Test
    void inCanvasTheNewestUploadWins() throws IOException {
        TestZip files = new TestZip()
                .add("student1_101_1000_CapShield-1.java", GOOD)
                .add("student1_101_999_CapShield.java", BAD)
                .add("student1_101_998_Rage.java", GOOD_RAGE)
                .add("student2_LATE_102_20_work.zip", new TestZip().add("CapShield.java", GOOD))
                .add("student2_103_30_CapShield-2.java", BAD)
                .add("student2_103_30_CapShield.java", GOOD)
                .add("student3_104_text.html", "<p>")
                .add("LATE_anon_a1B2c_40_CapShield.java", GOOD);

        List<GradeRow> rows = gradeBoth(files);

        assertThat(results(rows))
                .containsExactly(
                        "anon_a1B2c|cap-shield|true",
                        "student1|cap-shield|true",
                        "student1|rage|true",
                        "student2 (102)|cap-shield|true",
                        "student2 (103)|cap-shield|false",
                        "student3||false");
        assertThat(rows.get(1).note()).contains("Not judged: student1_101_999_CapShield.java");
        assertThat(rows.get(3).note()).contains("late");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lab/student-1/CapShield.java lab/student-2/CapShield.java; student-1 student-2",
                "labs/lab/student-1/CapShield.java labs/lab/student-2/notes.txt; student-1 student-2",
                "download/student-1/CapShield.java; student-1",
                "lab/student1_1_2_CapShield.java; student1",
                "lab/student-1_1_assignsubmission_file/CapShield.java; student-1",
                "student-1/CapShield.java; student-1",
                "student-1/work/CapShield.java; student-1",
                "student-1/shields/CapShield.java student-1/modifiers/Rage.java; student-1",
                "student-1/src/CapShield.java student-1/lib/api.jar; student-1",
                "student-1/project/src/CapShield.java student-1/project/lib/api.jar; student-1",
                "student1_CapShield.java student1_Rage.java student2.java; student1 student2",
                "CapShield.java Rage.java; download",
                "src/CapShield.java student-1/CapShield.java student-2/Rage.java; src student-1 student-2",
                "pom.xml src/main/java/CapShield.java target/CapShield.class; download",
                "cap-shield/CapShield.java rage/Rage.java; download"
            })
    void aWrappingFolderIsToldFromOneStudent(String paths, String students) throws IOException {
        TestZip files = new TestZip();
        Arrays.stream(paths.split(" ")).forEach(path -> files.add(path, path.contains("Rage") ? GOOD_RAGE : GOOD));

        assertThat(gradeBoth(files).stream().map(GradeRow::student).distinct()).containsExactly(students.split(" "));
    }

    @Test
    void aProjectGivesRowsOnlyForWhatWasChanged() throws IOException {
        TestZip project = new TestZip()
                .add("lab/src/main/java/CapShield.java", GOOD)
                .add(
                        "lab/src/main/java/Rage.java",
                        "package lab;\n" + RAGE.starter().get(0).text())
                .add("lab/target/generated/CapShield.java", BAD)
                .add("lab/.history/CapShield.java", BAD)
                .add("lab/exercises/rage/exercise.md", "")
                .add("lab/exercises/rage/solutions/reference/Rage.java", GOOD_RAGE)
                .add("lab/starters/CapShield.java", CAP_SHIELD.starter().get(0).text());

        List<GradeRow> rows = gradeBoth(new TestZip().add("student-1.zip", project));

        assertThat(results(rows)).containsExactly("student-1|cap-shield|true");
        assertThat(rows.get(0).note()).isEmpty();
    }

    @Test
    void eachExerciseGetsTheHelperClassBesideIt() throws IOException {
        TestZip files = new TestZip()
                .add("student-1/cap-shield/CapShield.java", "class CapShield { Helper helper; }")
                .add("student-1/cap-shield/Helper.java", "class Helper { int good; }")
                .add("student-1/rage/Rage.java", "class Rage { Helper helper; }")
                .add("student-1/rage/Helper.java", "class Helper { int bad; }");

        assertThat(results(gradeBoth(files))).containsExactly("student-1|cap-shield|true", "student-1|rage|false");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, 学生-1", "IBM437, élève-ü", "windows-1252, élève-ü", "IBM850, ØÅ-Ã"})
    void namesInAZipMayUseACodePageAndBackslashes(String charset, String student) throws IOException {
        byte[] zip = new TestZip().add(student + "\\src\\CapShield.java", GOOD).bytes(Charset.forName(charset));

        assertThat(results(gradeZip(folder, zip))).containsExactly(student + "|cap-shield|true");
    }

    @Test
    void macOsWritesDecomposedUtf8WithoutSayingSo() throws IOException {
        byte[] zip = new TestZip()
                .add("e\u0301le\u0300ve/CapShield.java", GOOD)
                .withLastEntry(entry -> entry.putShort(TestZip.FLAGS, (short) 0));

        assertThat(results(gradeZip(folder, zip))).containsExactly("élève|cap-shield|true");
    }

    @Test
    void theTeacherMayNameTheCodePage() throws IOException {
        // In Shift JIS, the second byte of this character is a backslash.
        Charset japanese = Charset.forName("Shift_JIS");
        Path zip = Files.write(
                folder.resolve("a.zip"),
                new TestZip().add("表1/CapShield.java", GOOD).bytes(japanese));

        try (ClassSubmissions students = ClassSubmissions.open(zip, EXERCISES, Optional.of(japanese))) {
            assertThat(students.read(0).student()).isEqualTo("表1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
    void sourcesMayHaveAnyUsualEncoding(String charset) throws IOException {
        byte[] source = ("// é\r\n" + GOOD).getBytes(Charset.forName(charset));

        assertThat(results(gradeBoth(new TestZip().add("student-1/CapShield.java", source))))
                .containsExactly("student-1|cap-shield|true");
    }

    @Test
    void aFolderWithNoStudentIsAnError() {
        assertThatThrownBy(() -> grade(folder)).hasMessageContainingAll(folder.toString(), "no students");
    }
}
