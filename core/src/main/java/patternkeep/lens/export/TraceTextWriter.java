package patternkeep.lens.export;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.PrintableText;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceParticipant;
import patternkeep.lens.trace.TracedCall;

/** Writes a trace as text: one line for each call, indented under its caller, with each event's description above. */
final class TraceTextWriter {
    /** Deeper calls print their depth as a number, so that a chain of 1,000 shields is not a megabyte of spaces. */
    private static final int MAX_INDENT = 20;

    private TraceTextWriter() {}

    static String write(CallTrace trace) {
        StringBuilder text = new StringBuilder();
        for (TracedCall call : trace.calls()) {
            String indent = "  ".repeat(Math.min(call.depth(), MAX_INDENT))
                    + (call.depth() > MAX_INDENT ? "(" + call.depth() + ") " : "");
            if (!call.caption().isEmpty()) {
                text.append(call.depth() == 0 && !text.isEmpty() ? "\n" : "");
                text.append(indent + "# " + PrintableText.escape(call.caption()) + "\n");
            }
            text.append(indent + PrintableText.escape(line(call)) + "\n");
        }
        trace.cutReason().ifPresent(why -> text.append("# " + why + "\n"));
        return text.toString();
    }

    private static String line(TracedCall call) {
        TraceParticipant receiver = call.receiver();
        List<String> about = new ArrayList<>();
        if (!receiver.label().equals(receiver.type())) {
            about.add(receiver.label());
        }
        receiver.role().ifPresent(role -> about.add(role.pattern().id() + ": " + role.name()));
        return receiver.type() + "." + call.text()
                + call.returned().map(value -> " -> " + value).orElse("")
                + call.thrown().map(fault -> " throws " + fault).orElse("")
                + (about.isEmpty() ? "" : "  [" + String.join(", ", about) + "]");
    }
}
