package patternkeep.learn.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradeCsvTest {
    @TempDir
    Path folder;

    private static CSVRecord writeAndRead(String text) throws IOException {
        GradeRow row = new GradeRow(text, "rage", false, 1, 2, text, text, text, Optional.empty());
        List<CSVRecord> records = CSVParser.parse(new GradeCsvFormatter(',').line(row), CSVFormat.RFC4180)
                .getRecords();
        assertThat(records).hasSize(1);
        return records.get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t=1", "\r=1", " =1", "\"=1"})
    void aFormulaBecomesText(String formula) throws IOException {
        CSVRecord cells = writeAndRead(formula);

        assertThat(List.of(cells.get(0), cells.get(5), cells.get(6), cells.get(7)))
                .allMatch(cell -> cell.startsWith("'"));
    }

    @Test
    void aFormulaAfterAnotherCountrysSeparatorBecomesText() throws IOException {
        assertThat(writeAndRead("a;=1+1").get(0)).isEqualTo("a;'=1+1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"One, Student", "the \"first\"", "two\nlines", "学生 élève", "student-1", "a\u200Cb"})
    void aNameIsReadBackUnchanged(String name) throws IOException {
        assertThat(writeAndRead(name).toList()).hasSize(15).startsWith(name, "rage", "false", "1", "2");
    }

    @Test
    void aMessageIsOneShortLineThatCannotControlATerminal() throws IOException {
        assertThat(writeAndRead("a\nb\u001B[2J" + "c".repeat(5000)).get(5))
                .startsWith("a b<U+001B>[2J")
                .hasSizeLessThan(1100);
    }

    @Test
    void theFileHasAByteOrderMarkAndReplacesOnlyGrades() throws IOException {
        Path grades = folder.resolve("grades.csv");
        for (char separator : new char[] {';', ','}) {
            GradeCsvFile file = new GradeCsvFile(grades);
            file.addLine(new GradeCsvFormatter(separator).header());
            file.save();
        }
        Path other = Files.writeString(folder.resolve("marks.csv"), "name,mark");

        assertThat(Files.readString(grades))
                .startsWith("\uFEFFstudent,exercise,passed,checks_passed,checks,problem,")
                .endsWith("\r\n");
        assertThatThrownBy(() -> new GradeCsvFile(other)).hasMessageContaining("not replaced");
    }
}
