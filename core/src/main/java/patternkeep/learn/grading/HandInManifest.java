package patternkeep.learn.grading;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import patternkeep.io.BadInputException;
import patternkeep.io.TextDecoder;
import patternkeep.learn.grading.files.SubmittedFile;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;

/**
 * The file that marks a zip as a hand-in. A student can edit it, so no grade depends on it.
 *
 * @param name the student's name, or an empty string
 * @param exercises the ids of the exercises that were packed
 * @param report the progress, as the student's own files tell it
 */
record HandInManifest(String name, List<String> exercises, SelfReport report) {
    static final String FILE_NAME = "patternkeep-hand-in.json";
    static final int MAX_NAME_LENGTH = 200;

    private static final int VERSION = 1;
    private static final JsonFactory JSON = new JsonFactory();

    byte[] toBytes() {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(ObjectWriteContext.empty(), text)) {
            json.writeStartObject().writeNumberProperty("version", VERSION).writeStringProperty("name", name);
            json.writeArrayPropertyStart("exercises");
            exercises.forEach(json::writeString);
            json.writeEndArray().writeArrayPropertyStart("lessonsRead");
            report.lessonsRead().forEach(json::writeString);
            json.writeEndArray().writeArrayPropertyStart("selfReportedLessonsMastered");
            report.lessonsMastered().forEach(json::writeString);
            json.writeEndArray();
            writeEfforts(json, "selfReportedLessons", report.lessons());
            writeEfforts(json, "selfReportedExercises", report.exercises());
            json.writeEndObject();
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
    }

    private static void writeEfforts(JsonGenerator json, String key, Map<String, SelfReport.Effort> efforts) {
        json.writeObjectPropertyStart(key);
        efforts.forEach((id, effort) -> json.writeObjectPropertyStart(id)
                .writeNumberProperty("attempts", effort.attempts())
                .writeNumberProperty("hints", effort.hints())
                .writeEndObject());
        json.writeEndObject();
    }

    /** Empty if the folder has no manifest. */
    static Optional<HandInManifest> in(SubmittedFile folder) {
        return folder.child(FILE_NAME)
                .filter(file -> file.type() == SubmittedFile.Type.FILE)
                .map(file -> parse(file.path(), TextDecoder.decode(file.path(), file.read(1))));
    }

    private static HandInManifest parse(String path, String text) {
        int version = 0;
        String name = "";
        List<String> exercises = List.of();
        List<String> lessonsRead = List.of();
        List<String> mastered = null;
        Map<String, SelfReport.Effort> lessonEfforts = Map.of();
        Map<String, SelfReport.Effort> exerciseEfforts = Map.of();
        try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), text)) {
            json.nextToken();
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String key = json.currentName();
                json.nextToken();
                switch (key) {
                    case "version" -> version = json.getValueAsInt();
                    case "name" -> name = json.getValueAsString("");
                    case "exercises" -> exercises = readStrings(json);
                    case "lessonsRead" -> lessonsRead = readStrings(json);
                    case "selfReportedLessonsMastered" -> mastered = readStrings(json);
                    case "selfReportedLessons" -> lessonEfforts = readEfforts(json);
                    case "selfReportedExercises" -> exerciseEfforts = readEfforts(json);
                    default -> {}
                }
                json.skipChildren();
            }
        } catch (JacksonException e) {
            throw damaged(path);
        }
        if (version > VERSION) {
            throw BadInputException.inFile(path, "this hand-in is from a newer Patternkeep");
        }
        if (version < 1 || name.length() > MAX_NAME_LENGTH) {
            throw damaged(path);
        }
        SelfReport report = new SelfReport(
                lessonsRead, mastered == null ? List.of() : mastered, lessonEfforts, exerciseEfforts, mastered != null);
        return new HandInManifest(name, exercises, report);
    }

    private static Map<String, SelfReport.Effort> readEfforts(JsonParser json) {
        Map<String, SelfReport.Effort> efforts = new TreeMap<>();
        if (json.isExpectedStartObjectToken()) {
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String id = json.currentName();
                json.nextToken();
                efforts.put(id, readEffort(json));
                json.skipChildren();
            }
        }
        return efforts;
    }

    private static SelfReport.Effort readEffort(JsonParser json) {
        Map<String, Integer> counts = new HashMap<>();
        if (json.isExpectedStartObjectToken()) {
            while (json.nextToken() == JsonToken.PROPERTY_NAME) {
                String key = json.currentName();
                json.nextToken();
                counts.put(key, Math.max(0, json.getValueAsInt()));
                json.skipChildren();
            }
        }
        return new SelfReport.Effort(counts.getOrDefault("attempts", 0), counts.getOrDefault("hints", 0));
    }

    private static List<String> readStrings(JsonParser json) {
        List<String> strings = new ArrayList<>();
        if (json.isExpectedStartArrayToken()) {
            while (json.nextToken() == JsonToken.VALUE_STRING) {
                strings.add(json.getString());
            }
        }
        return List.copyOf(strings);
    }

    private static BadInputException damaged(String path) {
        return BadInputException.inFile(path, "the hand-in's list of contents is damaged");
    }
}
