package patternkeep.learn.grading.files;

import static patternkeep.io.UserFileReader.MEBIBYTE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.io.IOUtils;
import patternkeep.io.BadInputException;
import patternkeep.io.PrintableText;

/** An open zip. Opening refuses one that is too large, is too deep, or names a path outside itself. */
public final class ZipArchive implements AutoCloseable {
    /** Room for one entry in the zip's list of files, with a long path. */
    private static final int LIST_BYTES_PER_ENTRY = 250;

    private static final String HAS_PASSWORD = "the zip has a password; ask for a zip without one";

    private static final Pattern OUTSIDE_PATH = Pattern.compile("^/.|^[A-Za-z]:/|(^|/)\\.\\.(/|$)");

    /** The library can unpack other methods only with more libraries. */
    private static final List<Integer> SUPPORTED_METHODS = List.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final String path;
    private final ZipFile zip;
    private final ZipLimits limits;
    private final ZippedFolder root;
    private final List<ZippedFile> files = new ArrayList<>();
    private long unpackedBytes;
    private int folderCount;

    private ZipArchive(SubmittedFile file, ZipFile zip, String pathPrefix, ZipLimits limits) {
        this.path = file.path();
        this.zip = zip;
        this.limits = limits;
        this.root = new ZippedFolder(SubmittedFile.withoutExtension(file.name()), pathPrefix);
    }

    /** Closes the channel if the zip is refused. */
    static ZipArchive open(
            SubmittedFile file,
            SeekableByteChannel channel,
            String pathPrefix,
            ZipLimits limits,
            Optional<Charset> nameCharset) {
        try {
            ZipArchive archive = new ZipArchive(file, readList(file.path(), channel, limits), pathPrefix, limits);
            archive.addEntries(nameCharset);
            archive.refusePassword();
            archive.checkRealSizes();
            return archive;
        } catch (BadInputException refusal) {
            IOUtils.closeQuietly(channel);
            throw refusal;
        }
    }

    private static ZipFile readList(String path, SeekableByteChannel channel, ZipLimits limits) {
        ReadLimitedChannel limited = new ReadLimitedChannel(channel, (long) limits.entries() * LIST_BYTES_PER_ENTRY);
        try {
            ZipFile zip = ZipFile.builder()
                    .setSeekableByteChannel(limited)
                    // Any bytes are valid in this charset. ZipNameDecoder finds the real one.
                    .setCharset(StandardCharsets.ISO_8859_1)
                    .setIgnoreLocalFileHeader(true)
                    .get();
            limited.removeLimit();
            return zip;
        } catch (IOException | RuntimeException e) {
            throw limited.isLimitReached()
                    ? tooManyEntries(path, limits)
                    : BadInputException.inFile(path, "this is not a zip file, or it is damaged; get a new copy");
        }
    }

    private static BadInputException tooManyEntries(String path, ZipLimits limits) {
        return BadInputException.inFile(
                path, "the zip has too many files (the limit is " + limits.entries() + "); " + limits.advice());
    }

    private void addEntries(Optional<Charset> nameCharset) {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        if (entries.size() > limits.entries()) {
            throw tooManyEntries(path, limits);
        }
        long limitBytes = (long) limits.unpackedMebibytes() * MEBIBYTE;
        for (ZipArchiveEntry entry : entries) {
            if (entry.getSize() > limitBytes - unpackedBytes) {
                throw refusal("the zip is too large: unpacked, it is over the limit of " + limits.unpackedMebibytes()
                        + " MiB; " + limits.advice());
            }
            unpackedBytes += entry.getSize();
            // Some programs on Windows separate folders with a backslash.
            add(entry, ZipNameDecoder.decode(entry, nameCharset).replace('\\', '/'));
        }
    }

    private void add(ZipArchiveEntry entry, String name) {
        if (OUTSIDE_PATH.matcher(name).find()) {
            throw refusal("the zip names a path outside itself: " + PrintableText.quote(name));
        }
        if (name.length() > ZipLimits.PATH_LENGTH) {
            throw refusal("the zip has a path of more than " + ZipLimits.PATH_LENGTH + " characters: "
                    + PrintableText.quote(name));
        }
        List<String> parts = Pattern.compile("/")
                .splitAsStream(name)
                .filter(part -> !part.isEmpty() && !part.equals("."))
                .toList();
        int folders = name.endsWith("/") ? parts.size() : parts.size() - 1;
        if (folders > ZipLimits.FOLDER_DEPTH) {
            throw refusal("the zip is too deep: " + PrintableText.quote(name) + " is inside more than "
                    + ZipLimits.FOLDER_DEPTH + " folders");
        }
        ZippedFolder folder = root;
        for (int i = 0; i < parts.size() && !SubmittedFile.isHidden(parts.get(i)); i++) {
            String part = parts.get(i);
            if (i < folders) {
                folder = subfolder(folder, part);
            } else {
                ZippedFile file = new ZippedFile(this, entry, part, SubmittedFile.join(folder.path(), part));
                folder.add(file);
                files.add(file);
            }
        }
    }

    /** One short entry can name many new folders, so they are limited too. */
    private ZippedFolder subfolder(ZippedFolder parent, String name) {
        if (!parent.hasSubfolder(name) && ++folderCount > limits.entries()) {
            throw tooManyEntries(path, limits);
        }
        return parent.subfolder(name);
    }

    /** One error for the zip is clearer than one for each file. Some programs do not encrypt empty files. */
    private void refusePassword() {
        List<ZipArchiveEntry> filled = files.stream()
                .map(ZippedFile::entry)
                .filter(entry -> entry.getSize() > 0)
                .toList();
        if (!filled.isEmpty()
                && filled.stream()
                        .allMatch(entry -> entry.getGeneralPurposeBit().usesEncryption())) {
            throw refusal(HAS_PASSWORD);
        }
    }

    /** The sizes in a zip's list can be false. This unpacks the files that grading may read, and keeps nothing. */
    private void checkRealSizes() {
        for (ZippedFile file : files) {
            long size = file.entry().getSize();
            boolean mayBeRead = (file.isJava() || file.isZip()) && size <= ZipLimits.INNER_ZIP_MEBIBYTES * MEBIBYTE;
            if (mayBeRead && whyUnreadable(file.entry()).isEmpty() && isLargerThanListed(file.entry())) {
                throw refusal("the zip is too large: " + PrintableText.quote(file.name()) + " unpacks to more than the "
                        + size + " bytes that the zip lists for it");
            }
        }
    }

    private boolean isLargerThanListed(ZipArchiveEntry entry) {
        try (InputStream in = zip.getInputStream(entry)) {
            return IOUtils.skip(in, entry.getSize() + 1) > entry.getSize();
        } catch (IOException | RuntimeException e) {
            // One damaged file must not stop the others. It is reported when it is read.
            return false;
        }
    }

    private static Optional<String> whyUnreadable(ZipArchiveEntry entry) {
        if (entry.getGeneralPurposeBit().usesEncryption()) {
            return Optional.of(HAS_PASSWORD);
        }
        return SUPPORTED_METHODS.contains(entry.getMethod())
                ? Optional.empty()
                : Optional.of("the zip uses an unusual compression method; ask for an ordinary zip");
    }

    public SubmittedFile root() {
        return root;
    }

    /** The total size of the files, as the zip lists it. */
    public long unpackedBytes() {
        return unpackedBytes;
    }

    byte[] read(ZippedFile file, int limitMebibytes) {
        ZipArchiveEntry entry = file.entry();
        Optional<String> reason = whyUnreadable(entry);
        if (reason.isPresent()) {
            throw BadInputException.inFile(file.path(), reason.get());
        }
        if (entry.getSize() > (long) limitMebibytes * MEBIBYTE) {
            throw BadInputException.inFile(
                    file.path(), "the file is larger than the limit of " + limitMebibytes + " MiB");
        }
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = new byte[(int) entry.getSize()];
            IOUtils.readFully(in, bytes);
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new IOException("wrong checksum");
            }
            return bytes;
        } catch (IOException | RuntimeException e) {
            throw BadInputException.inFile(file.path(), "the file is damaged in the zip; get a new copy");
        }
    }

    private BadInputException refusal(String reason) {
        return BadInputException.inFile(path, reason);
    }

    @Override
    public void close() {
        ZipFile.closeQuietly(zip);
    }
}
