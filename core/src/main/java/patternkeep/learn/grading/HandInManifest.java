package patternkeep.learn.grading;

import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
 * @param lessonsRead the ids of the lessons that the student has read
 */
record HandInManifest(String name, List<String> exercises, List<String> lessonsRead) {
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
            lessonsRead.forEach(json::writeString);
            json.writeEndArray().writeEndObject();
        }
        return (text + "\n").getBytes(StandardCharsets.UTF_8);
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
        return new HandInManifest(name, exercises, lessonsRead);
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
