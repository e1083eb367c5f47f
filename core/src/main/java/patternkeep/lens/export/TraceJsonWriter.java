package patternkeep.lens.export;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TracedCall;

/** The trace JSON, one call a line. Each call needs a pattern and a role, so those with none are left out. */
final class TraceJsonWriter {
    private TraceJsonWriter() {}

    static String write(CallTrace trace) {
        List<TracedCall> calls =
                trace.filter(call -> call.receiver().role().isPresent()).calls();
        StringJoiner list = new StringJoiner(",\n  ", "[\n  ", "\n]").setEmptyValue("[]");
        calls.forEach(call -> list.add(object(call)));
        String cut = trace.cutReason().map(why -> ", \"cut\": " + string(why)).orElse("");
        return "{\"version\": 1, \"calls\": " + list + cut + "}\n";
    }

    private static String object(TracedCall call) {
        PatternRole part = call.receiver().role().orElseThrow();
        return "{\"depth\": " + call.depth()
                + ", \"type\": " + string(call.receiver().type())
                + ", \"method\": " + string(call.method())
                + ", \"pattern\": " + string(part.pattern().id())
                + ", \"role\": " + string(part.name())
                + ", \"args\": "
                + call.arguments().stream().map(TraceJsonWriter::string).toList()
                + ", \"returned\": "
                + call.returned().map(TraceJsonWriter::string).orElse("null")
                + call.thrown().map(fault -> ", \"threw\": " + string(fault)).orElse("")
                + ", \"file\": " + string(call.file())
                + ", \"lines\": " + call.lines() + "}";
    }

    private static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').appendCodePoint(letter);
            } else if (isUnseen(letter)) {
                for (char unit : Character.toChars(letter)) {
                    quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
                }
            } else {
                quoted.appendCodePoint(letter);
            }
        });
        return quoted.append('"').toString();
    }

    private static boolean isUnseen(int letter) {
        return switch (Character.getType(letter)) {
            case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> true;
            default -> false;
        };
    }
}
