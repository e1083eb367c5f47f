package patternkeep.replay.format;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.history.SavedClassDetails;
import patternkeep.usercode.SourceFile;

/**
 * Writes or reads the carried code of one recording. Each version of the code is stored once, and then referred to by
 * its number. The number 0 stands for no code.
 */
final class CarriedCodeCodec {
    private final List<CarriedCode> versions = new ArrayList<>(List.of(CarriedCode.NONE));
    private int bytesLeft = RecordingLimits.CODE_BYTES;

    void write(CarriedCode code, RecordingChunkWriter out) {
        int known = versions.indexOf(code);
        out.writeNumber(known < 0 ? versions.size() : known);
        if (known >= 0) {
            return;
        }
        RecordingWriter.requireWithinLimit(
                versions.size() <= RecordingLimits.CODE_VERSIONS && code.files().size() <= RecordingLimits.CODE_FILES);
        versions.add(code);
        out.writeNumber(code.files().size());
        for (SourceFile file : code.files()) {
            writeText(file.text(), out.writeCaption(file.name()));
        }
        writeText(String.join("\n", code.classDetails().lines()), out);
    }

    private void writeText(String text, RecordingChunkWriter out) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        RecordingWriter.requireWithinLimit(bytes.length <= maxTextBytes());
        bytesLeft -= bytes.length;
        out.writeCompressed(bytes, CompressedBytes.NO_DICTIONARY);
    }

    CarriedCode read(RecordingChunkReader in) {
        int number = in.readNumber(Math.min(versions.size(), RecordingLimits.CODE_VERSIONS), "the version of the code");
        if (number == versions.size()) {
            List<SourceFile> files = new ArrayList<>();
            for (int left = in.readNumber(RecordingLimits.CODE_FILES, "the number of source files"); left > 0; left--) {
                files.add(new SourceFile(in.readCaption(), readText(in)));
            }
            versions.add(new CarriedCode(
                    List.copyOf(files),
                    new SavedClassDetails(readText(in).lines().toList())));
        }
        return versions.get(number);
    }

    private String readText(RecordingChunkReader in) {
        CompressedBytes packed = in.readCompressed(maxTextBytes());
        bytesLeft -= packed.size();
        return new String(packed.decompress(CompressedBytes.NO_DICTIONARY), StandardCharsets.UTF_8);
    }

    private int maxTextBytes() {
        return Math.min(bytesLeft, RecordingLimits.CODE_FILE_BYTES);
    }
}
