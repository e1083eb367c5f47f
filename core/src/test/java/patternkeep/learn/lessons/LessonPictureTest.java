package patternkeep.learn.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.io.UserFileReader;
import patternkeep.learn.lessons.model.Lesson;
import patternkeep.learn.lessons.model.LessonWarning;
import patternkeep.learn.lessons.model.MarkdownBlock;
import patternkeep.learn.lessons.pictures.LessonPicture;

class LessonPictureTest {
    private final LessonFixture fixture;
    private final Path folder;

    LessonPictureTest(@TempDir Path home) throws IOException {
        fixture = new LessonFixture(home);
        folder = Files.createDirectories(home.resolve("lessons"));
    }

    private Path save(String name, BufferedImage image) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, name.substring(name.lastIndexOf('.') + 1), file.toFile());
        return file;
    }

    private Path save(String name, int width, int height) throws IOException {
        return save(name, new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB));
    }

    private Lesson showing(String address) throws IOException {
        return fixture.read(LessonFixture.HEADER + "## Page\nBefore ![A chain](" + address + ") after");
    }

    private void assertRefused(String address, String reason) throws IOException {
        Lesson lesson = showing(address);

        assertThat(lesson.pictures()).isEmpty();
        assertThat(lesson.warnings())
                .singleElement()
                .extracting(LessonWarning::message)
                .asString()
                .contains("mine.md:8:8: warning: ", reason);
        assertThat(lesson.pages().get(0).introduction().plainText()).contains("A chain", reason);
    }

    @ParameterizedTest
    @ValueSource(strings = {"art/a%20b.png", "<./art/a b.png>", "art\\c.jpg", "art/../art/c.jpg"})
    void aPictureInTheFolderDividesItsParagraph(String address) throws IOException {
        save("art/a b.png", 3, 2);
        save("art/c.jpg", 3, 2);
        Lesson lesson = showing(address);

        assertThat(LessonVerifier.warningsOf(lesson)).isEmpty();
        assertThat(lesson.pages().get(0).introduction().blocks())
                .extracting(MarkdownBlock::plainText)
                .containsExactly("Before", "A chain", "after");
        assertThat(lesson.pictures().get(0))
                .extracting(LessonPicture::width, LessonPicture::height)
                .containsExactly(3, 2);
        assertThat(LessonExporter.export(List.of(lesson), LessonFixture.TRACER).get("mine.md"))
                .contains("![A chain](" + lesson.pictures().get(0).exportPath() + ")");
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        Path outside = save("../outside.png", 1, 1).normalize();

        assertRefused("../outside.png", "outside the lesson's folder");
        assertRefused("%2E%2E/outside.png", "outside the lesson's folder");
        assertRefused("<" + outside.toString().replace('\\', '/') + ">", "outside the lesson's folder");
        assertRefused(outside.toUri().toString(), "loads nothing from an address");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Only an administrator can create a symbolic link")
    void aSymbolicLinkCannotLeadOutOfTheFolder() throws IOException {
        Files.createSymbolicLink(folder.resolve("link.png"), save("../outside.png", 1, 1));
        Files.createSymbolicLink(folder.resolve("up"), fixture.home());

        assertRefused("link.png", "outside the lesson's folder");
        assertRefused("up/outside.png", "outside the lesson's folder");
    }

    @Test
    void aFileThatIsNoUsablePictureGetsAWarning() throws IOException {
        save("wide.png", 4097, 1);
        save("a.gif", 1, 1);
        Files.write(folder.resolve("huge.png"), new byte[8 * UserFileReader.MEBIBYTE + 1]);

        assertRefused("missing.png", "no such file");
        assertRefused("wide.png", "at most 4096 pixels");
        assertRefused("a.gif", "not PNG or JPEG");
        assertRefused("huge.png", "limit of 8 MiB");
        assertRefused(".", "not a file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut.png", "cut.jpg"})
    void aFileThatEndsEarlyGetsAWarning(String name) throws IOException {
        Path file = save(name, 200, 200);
        Files.write(file, Arrays.copyOf(Files.readAllBytes(file), (int) Files.size(file) - 60));

        assertThat(LessonVerifier.warningsOf(showing(name)))
                .singleElement()
                .extracting(LessonWarning::message)
                .asString()
                .contains("mine.md:8:8: ", "damaged");
    }

    @Test
    void aFileThatChangedAfterItsCheckIsNotUsed() throws IOException {
        save("a.png", 1, 1);
        LessonPicture picture = showing("a.png").pictures().get(0);
        save("a.png", 5000, 1);

        assertThatThrownBy(picture::bytes).hasMessageContaining("the file has changed");
    }
}
