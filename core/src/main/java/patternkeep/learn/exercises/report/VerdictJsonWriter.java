package patternkeep.learn.exercises.report;

import java.io.StringWriter;
import patternkeep.learn.exercises.CheckResult;
import patternkeep.learn.exercises.Verdict;
import patternkeep.usercode.CodeProblem;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;

/** Writes a verdict as one line of JSON. */
final class VerdictJsonWriter {
    private static final int VERSION = 1;

    /** Writes only ASCII, because some other characters can control a terminal. */
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private VerdictJsonWriter() {}

    static String write(Verdict verdict) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject()
                    .writeNumberProperty("version", VERSION)
                    .writeStringProperty("exercise", verdict.exerciseId())
                    .writeBooleanProperty("passed", verdict.passed())
                    .writeArrayPropertyStart("checks");
            verdict.checks().forEach(check -> write(check, json));
            json.writeEndArray().writeArrayPropertyStart("problems");
            verdict.problems().forEach(problem -> write(problem, json));
            json.writeEndArray().writeEndObject();
        }
        return text.toString();
    }

    private static void write(CheckResult check, JsonGenerator json) {
        json.writeStartObject()
                .writeStringProperty("name", check.name())
                .writeBooleanProperty("passed", check.passed())
                .writeStringProperty("message", ReportText.messageWithPosition(check))
                .writeArrayPropertyStart("printed");
        check.printed().forEach(json::writeString);
        json.writeEndArray().writeEndObject();
    }

    private static void write(CodeProblem problem, JsonGenerator json) {
        json.writeStartObject()
                .writeStringProperty("file", problem.position().file())
                .writeNumberProperty("line", problem.position().line())
                .writeNumberProperty("column", problem.position().column())
                .writeStringProperty("message", problem.message())
                .writeEndObject();
    }
}
