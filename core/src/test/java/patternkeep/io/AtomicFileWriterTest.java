package patternkeep.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileWriterTest {
    private static final byte[] NEW = "new".getBytes(StandardCharsets.UTF_8);

    @TempDir
    Path folder;

    @Test
    void aWriteMakesItsFolderAndLeavesOnlyTheFile() throws IOException {
        Path file = folder.resolve("home/save");
        AtomicFileWriter.write(file, new byte[100]);
        AtomicFileWriter.write(file, NEW);
        assertThat(file).hasContent("new");
        assertThat(file.getParent().toFile().list()).containsExactly("save");
    }

    @Test
    void aFailedWriteLeavesNoTemporary() throws IOException {
        Files.createDirectories(folder.resolve("save/inner"));
        assertThatThrownBy(() -> AtomicFileWriter.write(folder.resolve("save"), NEW))
                .isInstanceOf(IOException.class);
        assertThat(folder.toFile().list()).containsExactly("save");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkEvenBeforeItsTargetExists() throws IOException {
        Files.createDirectory(folder.resolve("dotfiles"));
        Path link = Files.createSymbolicLink(folder.resolve("save"), Path.of("dotfiles/real"));
        AtomicFileWriter.write(link, new byte[1]);
        AtomicFileWriter.write(link, NEW);
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("dotfiles/real")).hasContent("new");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLoopOfLinksIsRefused() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("save"), Path.of("save"));
        assertThatThrownBy(() -> AtomicFileWriter.write(link, NEW)).hasMessageContaining("loop");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPrivateFileStaysPrivate() throws IOException {
        Path file = Files.createFile(folder.resolve("save"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        AtomicFileWriter.write(file, NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void onlyItsOwnStaleTemporaryFilesAreDeleted() throws IOException {
        Path stale = Files.createFile(folder.resolve(".save." + new UUID(0, 1) + ".tmp"));
        Path inUse = Files.createFile(folder.resolve(".save." + new UUID(0, 2) + ".tmp"));
        Path foreign = Files.createFile(folder.resolve(".save.mine.tmp"));
        Files.setLastModifiedTime(stale, FileTime.fromMillis(0));
        Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));
        AtomicFileWriter.write(folder.resolve("save"), NEW);
        assertThat(stale).doesNotExist();
        assertThat(inUse).exists();
        assertThat(foreign).exists();
    }
}
