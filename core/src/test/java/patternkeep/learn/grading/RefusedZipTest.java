package patternkeep.learn.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;
import static patternkeep.learn.grading.GradingFixture.BAD;
import static patternkeep.learn.grading.GradingFixture.GOOD;
import static patternkeep.learn.grading.GradingFixture.grade;
import static patternkeep.learn.grading.GradingFixture.gradeZip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.BadInputException;
import patternkeep.learn.grading.files.DiskFile;
import patternkeep.learn.grading.files.ZipLimits;

class RefusedZipTest {
    @TempDir
    Path folder;

    private static TestZip work() {
        return new TestZip().add("work/CapShield.java", GOOD);
    }

    private void assertRefusedOutsideAndInside(byte[] zip, String cause) throws IOException {
        assertThatThrownBy(() -> gradeZip(folder, zip))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("download.zip", cause);
        assertCostsOneRow(zip, cause);
    }

    private void assertCostsOneRow(byte[] zip, String cause) throws IOException {
        TestZip files = new TestZip().add("student-1.zip", zip).add("student-2.zip", work());

        for (List<GradeRow> rows :
                List.of(gradeZip(folder, files.bytes()), grade(files.writeFolder(folder.resolve("a"))))) {
            assertThat(rows).extracting(GradeRow::passed).containsExactly(false, true);
            assertThat(rows.get(0).problem()).contains("student-1.zip", cause);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"../A.java", "a/../../A.java", "..\\A.java", "/a/A.java", "C:\\a\\A.java", ".a/../../A.txt"})
    void aPathOutsideTheZip(String path) throws IOException {
        assertRefusedOutsideAndInside(work().add(path, GOOD).bytes(), "a path outside itself");
    }

    @Test
    void aListedSizeOverTheLimit() throws IOException {
        byte[] zip = work().withLastEntry(entry -> entry.putInt(TestZip.UNPACKED_SIZE, Integer.MAX_VALUE));

        assertRefusedOutsideAndInside(zip, "too large");
    }

    @Test
    void aFileThatUnpacksToMoreThanItsListedSize() throws IOException {
        byte[] zip = work().add("work/Large.java", new byte[2_000_000])
                .withLastEntry(entry -> entry.putInt(TestZip.UNPACKED_SIZE, 100));

        assertRefusedOutsideAndInside(zip, "'Large.java' unpacks to more than the 100 bytes");
    }

    @Test
    void tooManyFolders() throws IOException {
        assertRefusedOutsideAndInside(
                work().add("a/".repeat(33) + "A.java", GOOD).bytes(), "too deep");
    }

    @Test
    void aVeryLongPath() throws IOException {
        assertRefusedOutsideAndInside(work().add("a".repeat(1001), GOOD).bytes(), "more than 1000 characters");
    }

    @Test
    void notAZipOrHalfAZip() throws IOException {
        assertRefusedOutsideAndInside(new byte[0], "not a zip file");
        assertRefusedOutsideAndInside(Arrays.copyOf(work().bytes(), 100), "damaged");
    }

    @ParameterizedTest
    @ValueSource(ints = {6, 11, 500})
    void tooManyFiles(int count) throws IOException {
        TestZip files = new TestZip();
        for (int i = 0; i < count; i++) {
            files.add(i + "/inner/notes.txt", "");
        }
        DiskFile zip = DiskFile.root(Files.write(folder.resolve("many.zip"), files.bytes()), "many.zip");

        assertThatThrownBy(() -> zip.openZip("", new ZipLimits(10, 1, "advice"), Optional.empty()))
                .hasMessage("many.zip:1:1: the zip has too many files (the limit is 10); advice");
    }

    @Test
    void tooManyZipsInsideEachOther() throws IOException {
        TestZip deepest = new TestZip().add("2.zip", new TestZip().add("3.zip", work()));
        assertThat(gradeZip(folder, new TestZip().add("1.zip", deepest).bytes()))
                .allMatch(GradeRow::passed);

        assertCostsOneRow(new TestZip().add("1.zip", deepest).bytes(), "too deep");
    }

    @Test
    void aPassword() throws IOException {
        assertRefusedOutsideAndInside(
                work().withLastEntry(entry -> entry.putShort(TestZip.FLAGS, (short) 1)), "password");
    }

    @Test
    void aWrongChecksum() throws IOException {
        assertCostsOneRow(work().withLastEntry(entry -> entry.putInt(TestZip.CHECKSUM, 1)), "damaged");
    }

    @Test
    void aHugeOrBinarySource() throws IOException {
        assertCostsOneRow(
                new TestZip().add("CapShield.java", " ".repeat(2_000_000)).bytes(), "larger than the limit");
        assertCostsOneRow(new TestZip().add("CapShield.java", "ab\0cd").bytes(), "not a text file");
    }

    @Test
    void aWholeClassInOneStudentsPlace() throws IOException {
        TestZip download = new TestZip().add("student1_1_2_A.java", GOOD).add("student2_3_4_A.java", BAD);

        assertCostsOneRow(download.bytes(), "several students");
    }

    @Test
    void tooManyZipsFromOneStudent() throws IOException {
        TestZip many = new TestZip();
        for (int i = 0; i < StudentWorkReader.MAX_ZIPS; i++) {
            many.add(i + ".zip", new TestZip().add("notes.txt", ""));
        }

        assertCostsOneRow(many.bytes(), "at most 100 zips");
    }

    @Test
    void linksAreNotFollowed() throws IOException {
        Path outside = work().writeFolder(folder.resolve("outside"));
        Path students = new TestZip().add("student-1/", "").writeFolder(folder.resolve("students"));
        try {
            Files.createSymbolicLink(
                    students.resolve("student-1/CapShield.java"), outside.resolve("work/CapShield.java"));
            Files.createSymbolicLink(students.resolve("student-2"), outside);
        } catch (IOException e) {
            abort("Windows lets only an administrator make links");
        }

        assertThat(grade(students))
                .hasSize(2)
                .allMatch(row -> !row.passed() && row.problem().contains("is a link"));
    }
}
