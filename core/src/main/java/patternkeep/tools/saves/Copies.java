package patternkeep.tools.saves;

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
import patternkeep.tools.replays.ReplayShelf;
import patternkeep.tools.storage.AtomicFile;

/** The two files that get a play's bytes: its save and the last replay. If one fails, the other goes on. */
final class Copies {
    private final List<FileChannel> channels = new ArrayList<>();
    private final Consumer<String> complaints;
    private Optional<SaveFolder.Slot> slot = Optional.empty();
    private long length;

    Copies(Consumer<String> complaints) {
        this.complaints = complaints;
    }

    void open(Path home, byte[] opening, boolean carriesLevel) {
        length = opening.length;
        try {
            if (carriesLevel) {
                openSave(new SaveFolder(home), opening);
            } else {
                complaints.accept("the level's files do not fit in a save");
            }
        } catch (IOException e) {
            complain(e);
        }
        try {
            channels.add(new ReplayShelf(home).begin(opening));
        } catch (IOException e) {
            complain(e);
        }
    }

    private void openSave(SaveFolder folder, byte[] opening) throws IOException {
        slot = Optional.of(folder.claimNext());
        Path file = slot.get().file();
        AtomicFile.write(file, opening);
        channels.add(FileChannel.open(file, StandardOpenOption.WRITE));
        folder.prune();
    }

    boolean isOpen() {
        return !channels.isEmpty();
    }

    /** The header goes last, so it never promises bytes that a killed process did not write. */
    void append(byte[] chunks, byte[] header, boolean sealing) {
        if (chunks.length == 0 && !sealing) {
            return;
        }
        for (FileChannel channel : List.copyOf(channels)) {
            try {
                write(channel, chunks, length);
                write(channel, header, 0);
            } catch (IOException e) {
                complain(e);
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

    /** From now on Continue may offer the save. */
    void release() {
        slot.ifPresent(SaveFolder.Slot::release);
    }

    void close() {
        channels.forEach(this::close);
    }

    private void close(FileChannel channel) {
        try (channel) {
            channel.force(true);
        } catch (IOException e) {
            complain(e);
        }
    }

    private void complain(IOException e) {
        boolean namesOnlyTheFile = e instanceof FileSystemException fault && fault.getReason() == null;
        complaints.accept((namesOnlyTheFile ? "cannot write " : "") + e.getMessage());
    }
}
