package patternkeep.campaign.saves;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import patternkeep.io.AtomicFileWriter;
import patternkeep.replay.ReplayFolder;

/** Writes the same bytes to a play's save and to the last replay. If one file fails, the other is still written. */
final class SaveAndReplayWriter {
    private final List<FileChannel> channels = new ArrayList<>();
    private final Consumer<String> errors;
    private Optional<SaveFolder.LockedSave> save = Optional.empty();
    private long length;

    SaveAndReplayWriter(Consumer<String> errors) {
        this.errors = errors;
    }

    void open(Path home, byte[] firstBytes, boolean carriesLevel) {
        length = firstBytes.length;
        try {
            if (carriesLevel) {
                openSave(new SaveFolder(home), firstBytes);
            } else {
                errors.accept("the level's files do not fit in a save");
            }
        } catch (IOException e) {
            report(e);
        }
        try {
            channels.add(new ReplayFolder(home).beginLast(firstBytes));
        } catch (IOException e) {
            report(e);
        }
    }

    private void openSave(SaveFolder folder, byte[] firstBytes) throws IOException {
        save = Optional.of(folder.lockNext());
        Path file = save.get().file();
        AtomicFileWriter.write(file, firstBytes);
        channels.add(FileChannel.open(file, StandardOpenOption.WRITE));
        folder.deleteOldFiles();
    }

    boolean isOpen() {
        return !channels.isEmpty();
    }

    /** Writes the header last, so that it never counts bytes that a killed process did not write. */
    void append(byte[] chunks, byte[] header, boolean closing) {
        if (chunks.length == 0 && !closing) {
            return;
        }
        for (FileChannel channel : List.copyOf(channels)) {
            try {
                write(channel, chunks, length);
                write(channel, header, 0);
            } catch (IOException e) {
                report(e);
                channels.remove(channel);
                close(channel);
            }
        }
        length += chunks.length;
    }

    private static void write(FileChannel channel, byte[] bytes, long offset) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        while (rest.hasRemaining()) {
            channel.write(rest, offset + rest.position());
        }
    }

    /** Unlocks the save, so that Continue can offer it. */
    void releaseSave() {
        save.ifPresent(locked -> locked.lock().close());
    }

    void close() {
        channels.forEach(this::close);
    }

    private void close(FileChannel channel) {
        try (channel) {
            channel.force(true);
        } catch (IOException e) {
            report(e);
        }
    }

    private void report(IOException e) {
        boolean namesOnlyTheFile = e instanceof FileSystemException fileError && fileError.getReason() == null;
        errors.accept((namesOnlyTheFile ? "cannot write " : "") + e.getMessage());
    }
}
