package patternkeep.view.editor.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.io.BadInputException;

class SyncedFileTest {
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private Path path;
    private Path copy;
    private SyncedFile file;

    @BeforeEach
    void openAFile(@TempDir Path folder) {
        path = folder.resolve("new").resolve("A.java");
        copy = path.resolveSibling("A.java.kept-1");
        file = new SyncedFile(path, "one\ntwo\n", notices::add);
    }

    private void type(String text) {
        new TypingCommands(file.document()).type(text);
    }

    private void poll(int times) {
        for (int i = 0; i < times; i++) {
            file.step(true);
            file.update();
        }
    }

    private void settle() {
        poll(PolledSourceFile.POLLS_TO_TRUST_EMPTY + 3);
    }

    @Test
    void aMissingFileIsCreatedAndTypingIsSaved() {
        assertThat(path).content(UTF_8).isEqualTo("one\ntwo\n");
        type("x");
        assertThat(file.isSaved()).isFalse();
        poll(1);
        assertThat(file.isSaved()).isTrue();
        type("y");
        file.close();
        assertThat(path).content(UTF_8).isEqualTo("xyone\ntwo\n");
        assertThat(path.getParent().toFile().list()).containsExactly("A.java");
        assertThat(notices).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aFileKeepsItsEncodingAndLineEnds(Charset charset, boolean byteOrderMark) throws IOException {
        String start = byteOrderMark ? "\uFEFF" : "";
        Files.writeString(path, start + "// café €\r\nb\r\n", charset);
        file = new SyncedFile(path, "", notices::add);
        assertThat(file.document().text()).isEqualTo("// café €\nb\n");
        new TypingCommands(file.document()).newLine();
        file.close();
        assertThat(path).hasBinaryContent((start + "\r\n// café €\r\nb\r\n").getBytes(charset));
    }

    @Test
    void aCharacterThatTheOldCodePageLacksTurnsTheFileIntoUtf8() throws IOException {
        Files.write(path, new byte[] {(byte) 0xE9});
        file = new SyncedFile(path, "", notices::add);
        type("ł");
        file.close();
        assertThat(path).content(UTF_8).isEqualTo("łé");
    }

    @Test
    void anOutsideEditKeepsTheCaretAndCanBeUndone() throws IOException {
        AtomicInteger edits = new AtomicInteger();
        file.addOutsideEditListener(edits::incrementAndGet);
        file.document().select(6, 6);
        Files.writeString(path, "zero\none\ntwo\n");
        settle();

        assertThat(file.document().text()).isEqualTo("zero\none\ntwo\n");
        assertThat(file.document().caret()).isEqualTo(11);
        assertThat(edits).hasValue(1);
        assertThat(notices).isEmpty();
        file.document().undo();
        assertThat(file.document().text()).isEqualTo("one\ntwo\n");
    }

    @Test
    void anEditWithTheSameSizeAndTimeIsNeverOverwritten() throws IOException {
        poll(1);
        var time = Files.getLastModifiedTime(path);
        Files.setLastModifiedTime(Files.writeString(path, "ONE\nTWO\n"), time);
        type("mine ");
        file.close();

        assertThat(path).content(UTF_8).isEqualTo("ONE\nTWO\n");
        assertThat(copy).content(UTF_8).isEqualTo("mine one\ntwo\n");
        assertThat(notices).singleElement().asString().contains("another program", copy.toString());
    }

    @Test
    void typingBetweenThePollAndTheFrameIsKept() throws IOException {
        Files.writeString(path, "theirs");
        file.step(true);
        file.step(true);
        type("mine ");
        file.step(true);
        settle();
        assertThat(path).content(UTF_8).isEqualTo("theirs");
        assertThat(copy).content(UTF_8).isEqualTo("mine one\ntwo\n");
    }

    @Test
    void savedTypingIsKeptOnlyIfTheOtherProgramDropsIt() throws IOException {
        type("mine ");
        poll(1);
        Files.writeString(path, "mine one\ntwo\nthree\n");
        settle();
        assertThat(copy).doesNotExist();

        type("more ");
        poll(1);
        Files.writeString(path, "mine one\ntwo\nthree\nfour\n");
        settle();
        assertThat(copy).content(UTF_8).isEqualTo("mine more one\ntwo\nthree\n");
    }

    @Test
    void aSaveInTwoStepsOrByRenameIsOneEdit() throws IOException {
        AtomicInteger changes = new AtomicInteger();
        file.document().addChangeListener(changes::incrementAndGet);
        Files.writeString(path, "");
        poll(3);
        Files.writeString(path, "first");
        settle();
        Files.move(path, path.resolveSibling("A.java~"));
        poll(3);
        Files.writeString(path, "second");
        settle();

        assertThat(file.document().text()).isEqualTo("second");
        assertThat(changes).hasValue(2);
        assertThat(notices).isEmpty();
    }

    @Test
    void aDeletedFileComesBackOnlyWithTheNextChange() throws IOException {
        Files.delete(path);
        settle();
        assertThat(path).doesNotExist();
        assertThat(file.saveError()).contains("A.java was deleted. Change the text to save it again.");
        type("x");
        poll(1);
        assertThat(path).content(UTF_8).isEqualTo("xone\ntwo\n");
        assertThat(file.saveError()).isEmpty();
    }

    @Test
    void aFailedSaveIsReportedOnceAndTriedAgain() throws IOException {
        // Nobody can write through a folder that is now a file, not even an administrator.
        Path folder = path.getParent();
        Path away = Files.move(folder, folder.resolveSibling("away"));
        Files.createFile(folder);
        type("x");
        settle();
        settle();
        assertThat(notices).singleElement().asString().startsWith("Cannot save A.java: ");
        assertThat(file.saveError()).isPresent();

        Files.delete(folder);
        Files.move(away, folder);
        settle();
        assertThat(file.document().text()).isEqualTo("xone\ntwo\n");
        assertThat(path).content(UTF_8).isEqualTo("xone\ntwo\n");
        assertThat(file.saveError()).isEmpty();
    }

    @Test
    void aFileThatIsNotTextIsLeftAloneAndClosingKeepsTheTyping() throws IOException {
        byte[] binary = {1, 2, 0, 0, 3};
        Files.write(path, binary);
        type("x");
        file.close();
        assertThat(path).hasBinaryContent(binary);
        assertThat(copy).content(UTF_8).isEqualTo("xone\ntwo\n");
        assertThatThrownBy(() -> SyncedFile.open(path, "", notices::add)).isInstanceOf(BadInputException.class);
    }

    @Test
    void eachResetKeepsANumberedCopy() {
        file.resetTo("starter");
        file.resetTo("starter");
        type("x");
        file.resetTo("starter");
        file.close();

        assertThat(path).content(UTF_8).isEqualTo("starter");
        assertThat(copy).content(UTF_8).isEqualTo("one\ntwo\n");
        assertThat(path.resolveSibling("A.java.kept-2")).content(UTF_8).isEqualTo("xstarter");
        assertThat(notices).hasSize(2);
    }

    @Test
    @Timeout(60)
    void aKilledProcessLeavesWhatWasTypedInOnePiece() throws IOException, InterruptedException {
        Process typist = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        EndlessTypist.class.getName(),
                        path.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            while (typist.isAlive() && !Files.readString(path).startsWith("xxx")) {
                Thread.sleep(10);
            }
            assertThat(typist.isAlive()).isTrue();
        } finally {
            typist.destroyForcibly().waitFor();
        }
        assertThat(path).content(UTF_8).matches("xxx+one\ntwo\n");
    }

    /** Types without a pause, and never closes its file. */
    static final class EndlessTypist {
        private EndlessTypist() {}

        public static void main(String[] arguments) throws InterruptedException {
            SyncedFile file = SyncedFile.open(Path.of(arguments[0]), "", notice -> {});
            while (true) {
                new TypingCommands(file.document()).type("x");
                Thread.sleep(5);
            }
        }
    }
}
