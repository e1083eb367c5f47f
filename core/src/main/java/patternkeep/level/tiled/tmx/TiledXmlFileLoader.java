package patternkeep.level.tiled.tmx;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.TextDecoder;
import patternkeep.level.files.MapFile;
import patternkeep.level.tiled.MapLimits;

/** Opens and parses the XML files of one map, and checks that each has the expected root element. */
record TiledXmlFileLoader(MapLimits limits) {
    private static final int HEAD_BYTES = 4096;
    private static final String GZIP_SIGNATURE = "\u001F\u008B";
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"'>]*)");

    /** Tiled's three kinds of file, by the name of their root element. */
    private static final Map<String, String> EXTENSIONS = Map.of("map", ".tmx", "tileset", ".tsx", "template", ".tx");

    XmlElement loadMap(MapFile file) {
        byte[] bytes = file.readBytes(MapLimits.FILE_MEBIBYTES);
        return parse(decode(file, bytes, FilePosition.startOf(file.name())), "map");
    }

    /** {@code type} is "tileset" or "template". If the file cannot be opened, the error points at the referrer. */
    XmlElement loadReferenced(MapFile file, String type, XmlElement referrer) {
        byte[] bytes;
        try {
            bytes = file.readBytes(MapLimits.FILE_MEBIBYTES);
        } catch (BadInputException e) {
            throw referrer.error("cannot open the " + type + " '" + file.name() + "': " + e.reason());
        }
        return parse(decode(file, bytes, referrer.position()), type);
    }

    private XmlTextPosition decode(MapFile file, byte[] bytes, FilePosition referrer) {
        limits.bytes.add(bytes.length, referrer);
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith(GZIP_SIGNATURE)) {
            throw BadInputException.inFile(file.name(), "files packed with gzip are not supported; unpack it first");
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

    private XmlElement parse(XmlTextPosition text, String type) {
        XmlTextPosition start = text.skipWhitespace();
        if (start.atEnd()) {
            throw text.error("the file is empty");
        }
        if (start.startsWith("{")) {
            throw start.error("JSON " + type + "s are not supported; save it from Tiled as " + EXTENSIONS.get(type));
        }
        XmlTextPosition first = start.skipProlog();
        String notTiled = "this is not a Tiled " + type + ": expected <" + type + ">";
        if (!first.startsWith("<")) {
            throw first.error(notTiled);
        }
        XmlElement root = new TiledXmlParser(first, limits).parse();
        if (root.is(type)) {
            return root;
        }
        if (EXTENSIONS.containsKey(root.name())) {
            throw root.error("this is a Tiled " + root.name() + ", not a " + type + " (" + EXTENSIONS.get(type) + ")");
        }
        throw root.error(notTiled + ", found <" + root.name() + ">");
    }
}
