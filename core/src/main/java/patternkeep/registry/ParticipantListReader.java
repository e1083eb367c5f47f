package patternkeep.registry;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.PrintableText;
import patternkeep.io.TextDecoder;

/** Reads the lists of participant classes, and refuses a class that the game could not make or save. */
final class ParticipantListReader {
    private static final String BUILT_IN_LIST = "patternkeep/registry/built-in-participants.txt";
    private static final Pattern LINE = Pattern.compile("\\h*([^\\h#]+)?(?:\\h+(\\d{1,9}%?))?\\h*(?:#.*)?");

    private final ClassLoader loader;
    private final Map<String, ParticipantType<?>> byName = new LinkedHashMap<>();

    private ParticipantListReader(ClassLoader loader) {
        this.loader = loader;
    }

    static List<ParticipantType<?>> readAll(ClassLoader loader) {
        ParticipantListReader reader = new ParticipantListReader(loader);
        try {
            reader.read(Objects.requireNonNull(loader.getResource(BUILT_IN_LIST), BUILT_IN_LIST));
            for (URL list : Collections.list(loader.getResources(ParticipantRegistry.OUTSIDE_LIST))) {
                reader.read(list);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the lists of participants", e);
        }
        return List.copyOf(reader.byName.values());
    }

    private void read(URL list) throws IOException {
        List<String> lines;
        try (InputStream in = list.openStream()) {
            lines = TextDecoder.decode(list.getPath(), in.readAllBytes())
                    .lines()
                    .toList();
        }
        for (int i = 0; i < lines.size(); i++) {
            try {
                readLine(lines.get(i));
            } catch (IllegalArgumentException e) {
                throw new BadInputException(new FilePosition(list.getPath(), i + 1, 1), String.valueOf(e.getMessage()));
            }
        }
    }

    private void readLine(String line) {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException("expected the full name of one class, such as mine.HalfShield");
        }
        if (parts.group(1) == null) {
            return;
        }
        Class<?> javaClass = load(parts.group(1));
        ParticipantType<?> type = new ParticipantType<>(javaClass, Objects.requireNonNullElse(parts.group(2), ""));
        ParticipantType<?> earlier = byName.putIfAbsent(ParticipantRegistry.comparable(type.className()), type);
        if (earlier != null && earlier.javaClass() != javaClass) {
            throw new IllegalArgumentException(javaClass.getName() + " has the same name as "
                    + earlier.javaClass().getName() + "; rename it");
        }
    }

    private Class<?> load(String name) {
        try {
            Class<?> type = Class.forName(name, false, loader);
            if (!Participant.class.isAssignableFrom(type)) {
                throw new IllegalArgumentException(name + " belongs to no family, such as Shield or Modifier");
            }
            if (Modifier.isAbstract(type.getModifiers())) {
                throw new IllegalArgumentException(name + " is abstract, so the game cannot make one");
            }
            SaveableFieldChecker.check(type);
            return type;
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException("the class path has no class " + PrintableText.quote(name), e);
        } catch (LinkageError e) {
            throw new IllegalArgumentException("cannot load " + name + ": " + e, e);
        }
    }
}
