package patternkeep.tools.tiled;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.Printable;
import patternkeep.tools.text.UserText;

/** Opens the XML files of one map, and makes sure that each is what it was taken for. */
final class Documents {
    private static final int HEAD_BYTES = 4096;
    private static final String GZIP_MARK = "\u001F\u008B";
    private static final Pattern DECLARED_ENCODING =
            Pattern.compile("\\s*<\\?xml[^>]*?\\sencoding\\s*=\\s*[\"']([^\"'>]*)");

    /** The files of Tiled. The root element of each has its name. */
    enum Kind {
        MAP("map", ".tmx"),
        TILESET("tileset", ".tsx"),
        TEMPLATE("template", ".tx");

        private final String root;
        private final String extension;

        Kind(String root, String extension) {
            this.root = root;
            this.extension = extension;
        }
    }

    private final Budget budget;

    Documents(Budget budget) {
        this.budget = budget;
    }

    Element map(MapFile file) {
        return parse(textOf(file, file.bytes(Limits.FILE_MEBIBYTES), Place.startOf(file.name())), Kind.MAP);
    }

    /** A file that cannot be opened is the fault of the element that refers to it. */
    Element referenced(MapFile file, Kind kind, Element referrer) {
        return parse(textOf(file, bytesOf(file, kind, referrer), referrer.place()), kind);
    }

    /** The file that an attribute names. */
    static MapFile resolve(MapFile owner, Element referrer, String path) {
        try {
            return owner.sibling(path);
        } catch (BadInput e) {
            throw referrer.fault(e.reason());
        }
    }

    private static byte[] bytesOf(MapFile file, Kind kind, Element referrer) {
        try {
            return file.bytes(Limits.FILE_MEBIBYTES);
        } catch (BadInput e) {
            throw referrer.fault("cannot open the " + kind.root + " '" + file.name() + "': " + e.reason());
        }
    }

    private Spot textOf(MapFile file, byte[] bytes, Place asker) {
        budget.bytes.spend(bytes.length, asker);
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (head.startsWith(GZIP_MARK)) {
            throw new BadInput(Place.startOf(file.name()), "files packed with gzip are not supported; unpack it first");
        }
        return Spot.startOf(file.name(), UserText.decode(file.name(), bytes, declaredIn(head, file)));
    }

    private static Charset declaredIn(String head, MapFile file) {
        Matcher declared = DECLARED_ENCODING.matcher(head);
        if (!declared.lookingAt()) {
            return StandardCharsets.UTF_8;
        }
        try {
            Charset charset = Charset.forName(declared.group(1).strip());
            // The declaration was just read as single bytes, so a claim of UTF-16 is out of date.
            boolean plausible = new String("<?xml".getBytes(StandardCharsets.US_ASCII), charset).equals("<?xml");
            return plausible ? charset : StandardCharsets.UTF_8;
        } catch (IllegalArgumentException e) {
            throw Spot.startOf(file.name(), head)
                    .forwardTo(declared.start(1))
                    .fault("unknown text encoding " + Printable.quoted(declared.group(1)) + "; save the file as UTF-8");
        }
    }

    private Element parse(Spot text, Kind kind) {
        Spot start = text.pastBlanks();
        if (start.atEnd()) {
            throw text.fault("the file is empty");
        }
        if (start.startsWith("{")) {
            throw start.fault("JSON " + kind.root + "s are not supported; save it from Tiled as " + kind.extension);
        }
        Spot first = Tags.pastProlog(start);
        if (!first.startsWith("<")) {
            throw first.fault("this is not a Tiled " + kind.root + ": expected <" + kind.root + ">");
        }
        Element root = new XmlParser(first, budget).parse();
        if (!root.is(kind.root)) {
            throw root.fault(mistaken(root, kind));
        }
        return root;
    }

    private static String mistaken(Element root, Kind wanted) {
        for (Kind kind : Kind.values()) {
            if (root.is(kind.root)) {
                return "this is a Tiled " + kind.root + ", not a " + wanted.root + " (" + wanted.extension + ")";
            }
        }
        return "this is not a Tiled " + wanted.root + ": expected <" + wanted.root + ">, found <" + root.name() + ">";
    }
}
