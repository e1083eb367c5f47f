package patternkeep.learn.grading.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.UnicodePathExtraField;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;

/** Decodes the names in a zip. Windows writes them in a code page, and the zip does not say which. */
final class ZipNameDecoder {
    /** For a system's own encoding, the code page that Windows uses in zips. */
    private static final Map<String, String> CODE_PAGE_OF_SYSTEM = Map.of(
            "Cp1250", "IBM852",
            "Cp1251", "IBM866",
            "Cp1253", "x-IBM737",
            "Cp1254", "IBM857",
            "Cp1257", "IBM775",
            "GBK", "GBK",
            "MS932", "MS932",
            "MS949", "MS949",
            "MS950", "MS950");

    private static final List<String> WESTERN_CODE_PAGES = List.of("IBM437", "windows-1252", "IBM850");
    private static final Pattern WESTERN_NAME = Pattern.compile("[\\p{ASCII}À-ÖØ-öø-ÿ]*");

    private ZipNameDecoder() {}

    /** {@code chosen} is used only for a name that is not marked as Unicode. */
    static String decode(ZipArchiveEntry entry, Optional<Charset> chosen) {
        byte[] bytes = entry.getRawName();
        if (entry.getGeneralPurposeBit().usesUTF8ForNames()) {
            return new String(bytes, StandardCharsets.UTF_8);
        }
        if (entry.getExtraField(UnicodePathExtraField.UPATH_ID) instanceof UnicodePathExtraField unicode
                && unicode.getUnicodeName() != null) {
            return new String(unicode.getUnicodeName(), StandardCharsets.UTF_8);
        }
        return chosen.flatMap(charset -> decodeStrictly(bytes, charset))
                // macOS writes UTF-8 without the mark.
                .or(() -> decodeStrictly(bytes, StandardCharsets.UTF_8))
                .or(() -> codePageOfSystem().flatMap(charset -> decodeStrictly(bytes, charset)))
                .orElseGet(() -> decodeAsWestern(bytes));
    }

    private static Optional<Charset> codePageOfSystem() {
        return Optional.ofNullable(CODE_PAGE_OF_SYSTEM.get(System.getProperty("native.encoding", "")))
                .filter(Charset::isSupported)
                .map(Charset::forName);
    }

    /** Takes the first code page that gives letters, and not symbols. */
    private static String decodeAsWestern(byte[] bytes) {
        List<String> readings = WESTERN_CODE_PAGES.stream()
                .map(codePage -> new String(bytes, Charset.forName(codePage)))
                .toList();
        return readings.stream()
                .filter(WESTERN_NAME.asMatchPredicate())
                .findFirst()
                .orElse(readings.get(0));
    }

    private static Optional<String> decodeStrictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
