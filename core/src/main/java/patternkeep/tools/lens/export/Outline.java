package patternkeep.tools.lens.export;

import java.util.ArrayList;
import java.util.List;
import patternkeep.tools.lens.trace.Call;
import patternkeep.tools.lens.trace.Participant;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.text.Printable;

/** A line for each call, indented under its caller, with the words of each happening above it. */
final class Outline {
    /** Deeper calls say their depth, so that a chain of a thousand shields is not a megabyte of spaces. */
    private static final int DEEPEST_INDENT = 20;

    private Outline() {}

    static String of(Trace trace) {
        StringBuilder text = new StringBuilder();
        for (Call call : trace.calls()) {
            String indent = "  ".repeat(Math.min(call.depth(), DEEPEST_INDENT))
                    + (call.depth() > DEEPEST_INDENT ? "(" + call.depth() + ") " : "");
            if (!call.caption().isEmpty()) {
                text.append(call.depth() == 0 && !text.isEmpty() ? "\n" : "");
                text.append(indent + "# " + Printable.of(call.caption()) + "\n");
            }
            text.append(indent + Printable.of(line(call)) + "\n");
        }
        trace.cut().ifPresent(why -> text.append("# " + why + "\n"));
        return text.toString();
    }

    private static String line(Call call) {
        Participant receiver = call.receiver();
        List<String> about = new ArrayList<>();
        if (!receiver.label().equals(receiver.type())) {
            about.add(receiver.label());
        }
        receiver.part().ifPresent(part -> about.add(part.pattern().id() + ": " + part.role()));
        return receiver.type() + "." + call.text()
                + call.returned().map(value -> " -> " + value).orElse("")
                + call.thrown().map(fault -> " throws " + fault).orElse("")
                + (about.isEmpty() ? "" : "  [" + String.join(", ", about) + "]");
    }
}
