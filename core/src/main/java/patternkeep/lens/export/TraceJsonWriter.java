package patternkeep.lens.export;

import java.io.StringWriter;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TracedCall;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.MinimalPrettyPrinter;

/** Writes a trace as JSON, with one call on each line. Calls to objects with no role are left out. */
final class TraceJsonWriter {
    private static final JsonFactory JSON = JsonFactory.builder()
            .disable(JsonWriteFeature.WRITE_HEX_UPPER_CASE, JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
            .characterEscapes(new NumericControlEscapes())
            .build();

    /** JSON allows these in a string, but a terminal would hide them or obey them. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\x7F-\\x9F\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

    private TraceJsonWriter() {}

    static String write(CallTrace trace) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(new LayoutContext(), text)) {
            json.writeStartObject().writeNumberProperty("version", 1).writeArrayPropertyStart("calls");
            trace.filter(call -> call.receiver().role().isPresent()).calls().forEach(call -> writeCall(json, call));
            json.writeEndArray();
            trace.cutReason().ifPresent(reason -> json.writeStringProperty("cut", reason));
            json.writeEndObject();
        }
        return escapeInvisible(text.toString()) + "\n";
    }

    private static void writeCall(JsonGenerator json, TracedCall call) {
        PatternRole role = call.receiver().role().orElseThrow();
        json.writeStartObject()
                .writeNumberProperty("depth", call.depth())
                .writeStringProperty("type", call.receiver().type())
                .writeStringProperty("method", call.method())
                .writeStringProperty("pattern", role.pattern().id())
                .writeStringProperty("role", role.name())
                .writeArrayPropertyStart("args");
        call.arguments().forEach(json::writeString);
        json.writeEndArray().writeStringProperty("returned", call.returned().orElse(null));
        call.thrown().ifPresent(exception -> json.writeStringProperty("threw", exception));
        json.writeStringProperty("file", call.file()).writeArrayPropertyStart("lines");
        call.lines().forEach(json::writeNumber);
        json.writeEndArray().writeEndObject();
    }

    /** Jackson escapes one {@code char} at a time, so it cannot tell an emoji from an invisible surrogate pair. */
    private static String escapeInvisible(String json) {
        return INVISIBLE
                .matcher(json)
                .replaceAll(match -> match.group()
                        .chars()
                        .mapToObj(unit -> String.format(Locale.ROOT, "\\\\u%04x", unit))
                        .collect(Collectors.joining()));
    }

    /** Writes every control character by its number, including the line feed and the tab. */
    private static final class NumericControlEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            Arrays.fill(codes, 0, ' ', ESCAPE_STANDARD);
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }

    private static final class LayoutContext extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            return new OneCallPerLine();
        }
    }

    private static final class OneCallPerLine extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void writeObjectNameValueSeparator(JsonGenerator json) {
            json.writeRaw(": ");
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator json) {
            json.writeRaw(", ");
        }

        @Override
        public void beforeArrayValues(JsonGenerator json) {
            json.writeRaw(isInCalls(json) ? "\n  " : "");
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) {
            json.writeRaw(isInCalls(json) ? ",\n  " : ", ");
        }

        @Override
        public void writeEndArray(JsonGenerator json, int size) {
            json.writeRaw(isInCalls(json) && size > 0 ? "\n]" : "]");
        }

        private static boolean isInCalls(JsonGenerator json) {
            return json.streamWriteContext().getNestingDepth() == 2;
        }
    }
}
