package patternkeep.learn.grading.files;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import patternkeep.io.BadInputException;

/** A folder in a zip, or the zip's top level. A zip stores only a list of paths, so folders are built from them. */
final class ZippedFolder implements SubmittedFile {
    private final String name;
    private final String path;
    private final Map<String, ZippedFolder> folders = new TreeMap<>();
    private final List<ZippedFile> files = new ArrayList<>();

    ZippedFolder(String name, String path) {
        this.name = name;
        this.path = path;
    }

    boolean hasSubfolder(String folderName) {
        return folders.containsKey(folderName);
    }

    /** Adds the folder if it is new. */
    ZippedFolder subfolder(String folderName) {
        return folders.computeIfAbsent(folderName, key -> new ZippedFolder(key, SubmittedFile.join(path, key)));
    }

    void add(ZippedFile file) {
        files.add(file);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String path() {
        return path;
    }

    @Override
    public Type type() {
        return Type.FOLDER;
    }

    @Override
    public long modifiedMillis() {
        return 0;
    }

    @Override
    public List<SubmittedFile> children() {
        return Stream.<SubmittedFile>concat(folders.values().stream(), files.stream())
                .sorted(Comparator.comparing(SubmittedFile::name))
                .toList();
    }

    @Override
    public byte[] read(int limitMebibytes) {
        throw notAFile();
    }

    @Override
    public ZipArchive openZip(Optional<Charset> nameCharset) {
        throw notAFile();
    }

    private BadInputException notAFile() {
        return BadInputException.inFile(path, "this is a folder, not a file");
    }
}
