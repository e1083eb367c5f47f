package patternkeep.level.tiled.tmx;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.TextDecoder;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.MapLimits;

/** Opens and parses the XML files of one map, and checks that each has the expected root element. */
final class TiledXmlFileLoader {
    private static final int HEAD_BYTES = 4096;
    private static final String GZIP_SIGNATURE = "\u001F\u008B";
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"'>]*)");

    /** Tiled's three kinds of file, each with the name of its root element. */
    enum FileType {
        MAP("map", ".tmx"),
        TILESET("tileset", ".tsx"),
        TEMPLATE("template", ".tx");

        private final String root;
        private final String extension;

        FileType(String root, String extension) {
            this.root = root;
            this.extension = extension;
        }
    }

    private final MapLimits limits;

    TiledXmlFileLoader(MapLimits limits) {
        this.limits = limits;
    }

    XmlElement loadMap(MapFile file) {
        return parse(
                decode(file, file.readBytes(MapLimits.FILE_MEBIBYTES), FilePosition.startOf(file.name())),
                FileType.MAP);
    }

    /** If the file cannot be opened, the error points at the element that refers to it. */
    XmlElement loadReferenced(MapFile file, FileType type, XmlElement referrer) {
        return parse(decode(file, readReferenced(file, type, referrer), referrer.position()), type);
    }

    /** Finds the file at a path that is relative to {@code owner}. An invalid path is reported at {@code referrer}. */
    static MapFile resolve(MapFile owner, XmlElement referrer, String path) {
        try {
            return owner.sibling(path);
        } catch (BadInputException e) {
            throw referrer.error(e.reason());
        }
    }

    private static byte[] readReferenced(MapFile file, FileType type, XmlElement referrer) {
        try {
            return file.readBytes(MapLimits.FILE_MEBIBYTES);
        } catch (BadInputException e) {
            throw referrer.error("cannot open the " + type.root + " '" + file.name() + "': " + e.reason());
        }
    }

    private XmlTextPosition decode(MapFile file, byte[] bytes, FilePosition referrer) {
        limits.bytes.add(bytes.length, referrer);
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith(GZIP_SIGNATURE)) {
            throw new BadInputException(
                    FilePosition.startOf(file.name()), "files packed with gzip are not supported; unpack it first");
        }
        return XmlTextPosition.startOf(
                file.name(), TextDecoder.decode(file.name(), bytes, declaredCharset(head, file)));
    }

    private static Charset declaredCharset(String head, MapFile file) {
        Matcher declared = DECLARED_ENCODING.matcher(head);
        if (!declared.lookingAt()) {
            return StandardCharsets.UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1).strip());
            // The declaration was just read as one byte per character, so it is wrong if it says UTF-16.
            boolean plausible = new String("<?xml".getBytes(StandardCharsets.US_ASCII), charset).equals("<?xml");
            return plausible ? charset : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException e) {
            throw XmlTextPosition.startOf(file.name(), head)
                    .forwardTo(declared.start(1))
                    .error("unknown text encoding " + PrintableText.quote(declared.group(1))
                            + "; save the file as UTF-8");
        }
    }

    private XmlElement parse(XmlTextPosition text, FileType type) {
        XmlTextPosition start = text.skipWhitespace();
        if (start.atEnd()) {
            throw text.error("the file is empty");
        }
        if (start.startsWith("{")) {
            throw start.error("JSON " + type.root + "s are not supported; save it from Tiled as " + type.extension);
        }
        XmlTextPosition first = start.skipProlog();
        if (!first.startsWith("<")) {
            throw first.error("this is not a Tiled " + type.root + ": expected <" + type.root + ">");
        }
        XmlElement root = new TiledXmlParser(first, limits).parse();
        if (!root.is(type.root)) {
            throw root.error(wrongRootMessage(root, type));
        }
        return root;
    }

    private static String wrongRootMessage(XmlElement root, FileType wanted) {
        for (FileType type : FileType.values()) {
            if (root.is(type.root)) {
                return "this is a Tiled " + type.root + ", not a " + wanted.root + " (" + wanted.extension + ")";
            }
        }
        return "this is not a Tiled " + wanted.root + ": expected <" + wanted.root + ">, found <" + root.name() + ">";
    }
}
