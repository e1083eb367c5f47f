package patternkeep.learn.grading.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/**
 * A read-only channel that fails after a number of bytes. The zip library keeps a zip's whole list of files in memory,
 * so a list with millions of files must be stopped while it is read.
 */
final class ReadLimitedChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private long remainingBytes;

    ReadLimitedChannel(SeekableByteChannel channel, long limitBytes) {
        this.channel = channel;
        this.remainingBytes = limitBytes;
    }

    boolean isLimitReached() {
        return remainingBytes < 0;
    }

    void removeLimit() {
        remainingBytes = Long.MAX_VALUE;
    }

    @Override
    public int read(ByteBuffer destination) throws IOException {
        int count = channel.read(destination);
        remainingBytes -= Math.max(count, 0);
        if (isLimitReached()) {
            throw new IOException("the limit of bytes is reached");
        }
        return count;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public SeekableByteChannel position(long newPosition) throws IOException {
        channel.position(newPosition);
        return this;
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer source) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
