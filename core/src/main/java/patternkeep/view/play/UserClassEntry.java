package patternkeep.view.play;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.world.World;
import patternkeep.script.GameConsole;
import patternkeep.script.runtime.ConsoleDefaultCreatureNames;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.usercode.CompiledUserCode;

/** One of a user's participants, and the console statements that use it in a level or take it off. */
record UserClassEntry(Class<?> type, ParticipantFamily family) {
    /** In the order of their names. */
    static List<UserClassEntry> allOf(CompiledUserCode code) {
        return code.participants().stream()
                .flatMap(type -> ParticipantFamily.of(type).map(family -> new UserClassEntry(type, family)).stream())
                .sorted(Comparator.comparing(UserClassEntry::name))
                .toList();
    }

    String name() {
        return type.getSimpleName();
    }

    /** The parameters that the user must type, such as "int, String". Empty if one constructor needs none. */
    String neededArguments() {
        return new ParticipantType<>(type, "")
                .constructors().stream()
                        .map(constructor -> Stream.of(constructor.getParameterTypes())
                                .filter(parameter -> parameter != Damageable.class)
                                .map(Class::getSimpleName)
                                .collect(Collectors.joining(", ")))
                        .min(Comparator.comparingInt(String::length))
                        .orElse("");
    }

    /** A behaviour gets one statement for each enemy in view, so there may be none. */
    List<String> useStatements(World world, Predicate<Creature> isInView) {
        Stream<Creature> receivers = family == ParticipantFamily.BEHAVIOUR
                ? world.roster().all().stream()
                        .filter(UserClassEntry::canBehave)
                        .filter(isInView)
                : world.roster().player().stream();
        return receivers
                .limit(GameConsole.MAX_LINES)
                .map(creature -> "use " + ConsoleDefaultCreatureNames.of(world, creature) + " " + name())
                .toList();
    }

    private static boolean canBehave(Creature creature) {
        return creature.alive() && EnemyBrain.of(creature).isPresent();
    }

    /** Empty if it is not in use. */
    List<String> removeStatements(World world) {
        return CreatureAttachment.namesOf(type, world).stream()
                .limit(GameConsole.MAX_LINES)
                .map(name -> "remove " + name)
                .toList();
    }
}
