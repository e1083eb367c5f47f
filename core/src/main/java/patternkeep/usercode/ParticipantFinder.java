package patternkeep.usercode;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.registry.SaveableFieldChecker;

/** Chooses the classes of a user that go into the registry, and reports the ones that it would refuse. */
final class ParticipantFinder {
    private static final List<ParticipantType<?>> ON_CLASS_PATH =
            ParticipantRegistry.typesListedIn(ParticipantFinder.class.getClassLoader());

    private static final Pattern NAMED_FIELD = Pattern.compile("the field (\\S*)\\.(\\S+)");

    /** Who has each name so far, in words for a message. */
    private final Map<String, String> owners = new HashMap<>();

    ParticipantFinder() {
        ON_CLASS_PATH.forEach(type -> owners.put(ParticipantRegistry.comparable(type.className()), "the game"));
    }

    /** The binary names of the file's participants. */
    List<String> find(SourceFile file, List<Class<?>> classes, Consumer<CodeProblem> problems) {
        List<String> found = new ArrayList<>();
        for (Class<?> type : classes) {
            boolean canBeMadeByName = !type.isAnonymousClass()
                    && !type.isLocalClass()
                    && !type.isEnum()
                    && !Modifier.isAbstract(type.getModifiers());
            if (Participant.class.isAssignableFrom(type)
                    && canBeMadeByName
                    && canBeSaved(type, file, problems)
                    && takeName(type, file, problems)) {
                found.add(type.getName());
            }
        }
        return found;
    }

    private static boolean canBeSaved(Class<?> type, SourceFile file, Consumer<CodeProblem> problems) {
        try {
            SaveableFieldChecker.check(type);
            return true;
        } catch (IllegalArgumentException refused) {
            String message = String.valueOf(refused.getMessage());
            Matcher field = NAMED_FIELD.matcher(message);
            boolean isInThisFile =
                    field.find() && JavaSourceOutline.of(file).usedNames().contains(field.group(2));
            problems.accept(
                    isInThisFile
                            ? CodeProblem.inClass(file, field.group(1), field.group(2), message)
                            : CodeProblem.inClass(file, type.getName(), type.getSimpleName(), message));
            return false;
        }
    }

    /** A nested class whose name is taken still works. Only {@code use} cannot make it. */
    private boolean takeName(Class<?> type, SourceFile file, Consumer<CodeProblem> problems) {
        String name = type.getSimpleName();
        String owner = owners.putIfAbsent(ParticipantRegistry.comparable(name), file.name());
        if (owner != null && !type.isMemberClass()) {
            problems.accept(CodeProblem.inClass(
                    file,
                    type.getName(),
                    name,
                    owner + " already has a class named " + name + ". Give yours another name"));
        }
        return owner == null;
    }
}
