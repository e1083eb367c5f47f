package patternkeep.script.runtime;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import patternkeep.registry.Participant;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.world.World;
import patternkeep.script.syntax.ScriptIdentifier;

/** Finds the creature or attachment with a name. The user's names come before the {@link ConsoleDefaultCreatureNames}. */
public final class ScriptNameResolver {
    private final LevelRunner levelRunner;
    private final ScriptWorkMeter workMeter;
    private final boolean liveGame;
    private final SymbolTable<Integer> creatures = new SymbolTable<>("creature");
    private final SymbolTable<CreatureAttachment> labels = new SymbolTable<>("label");

    ScriptNameResolver(LevelRunner levelRunner, ScriptWorkMeter workMeter, boolean liveGame) {
        this.levelRunner = levelRunner;
        this.workMeter = workMeter;
        this.liveGame = liveGame;
    }

    Creature creature(ScriptIdentifier name) {
        return findCreature(name).orElseThrow(() -> creatures.unknownError(name, creatureNames()));
    }

    public Optional<Creature> findCreature(ScriptIdentifier name) {
        return creatures.find(name).map(levelRunner.world().roster()::get).or(() -> {
            workMeter.chargeCreatureScan(levelRunner.world(), name.position());
            return ConsoleDefaultCreatureNames.findCreature(levelRunner.world(), name.key());
        });
    }

    public CreatureAttachment attachment(ScriptIdentifier name) {
        return findAttachment(name).orElseThrow(() -> labels.unknownError(name, attachmentNames(any -> true)));
    }

    private Optional<CreatureAttachment> findAttachment(ScriptIdentifier name) {
        return labels.find(name).or(() -> {
            workMeter.chargeSnapshot(levelRunner.world(), name.position());
            return CreatureAttachment.allIn(levelRunner.world()).stream()
                    .filter(attachment -> attachment.defaultName().equals(name.key()))
                    .findFirst();
        });
    }

    /** A script may reuse a default name. The game shows default names on screen, so there it may not. */
    public void requireFree(ScriptIdentifier name) {
        if (creatures.find(name).isPresent() || (liveGame && findCreature(name).isPresent())) {
            throw creatures.duplicateError(name);
        }
    }

    public void nameCreature(ScriptIdentifier name, Creature creature) {
        creatures.put(name, creature.id());
    }

    /** Returns a new id for a participant, and stores its label if it has one. */
    public int registerAttachment(
            CreatureAttachment.Type type, Participant participant, Creature bearer, Optional<ScriptIdentifier> label) {
        Optional<CreatureAttachment> sameName = label.flatMap(liveGame ? this::findAttachment : labels::find);
        if (sameName.isPresent()) {
            throw labels.duplicateError(label.orElseThrow());
        }
        CreatureAttachment attachment =
                CreatureAttachment.of(type, levelRunner.world().newId(), bearer.id(), participant);
        label.ifPresent(name -> labels.put(name, attachment));
        return attachment.id();
    }

    public void releaseLabel(ScriptIdentifier name, CreatureAttachment attachment) {
        if (!labels.remove(name)) {
            labels.dropIf((label, labelled) -> labelled.equals(attachment));
        }
    }

    /** Removes the names of things that are gone. It compares more than ids, because a rewind reuses ids. */
    public void dropStaleNames() {
        Map<Integer, String> namesById = new HashMap<>();
        levelRunner.world().roster().all().forEach(creature -> namesById.put(creature.id(), creature.name()));
        creatures.dropIf((name, id) -> !name.equals(namesById.get(id)));
        Set<CreatureAttachment> present = new HashSet<>(CreatureAttachment.allIn(levelRunner.world()));
        labels.dropIf((label, attachment) -> !present.contains(attachment));
    }

    /** One name for each creature: the user's name if it has one, or else its default name. */
    public List<String> creatureNames() {
        Map<Integer, String> given = creatures.namesByValue();
        World world = levelRunner.world();
        return world.roster().all().stream()
                .map(creature -> given.getOrDefault(creature.id(), ConsoleDefaultCreatureNames.of(world, creature)))
                .toList();
    }

    public List<String> attachmentNames(Predicate<CreatureAttachment> wanted) {
        Map<CreatureAttachment, String> given = labels.namesByValue();
        return CreatureAttachment.allIn(levelRunner.world()).stream()
                .filter(wanted)
                .map(attachment -> given.getOrDefault(attachment, attachment.defaultName()))
                .toList();
    }

    int size() {
        return creatures.size() + labels.size();
    }

    List<Runnable> savepoints() {
        return List.of(creatures.savepoint(), labels.savepoint());
    }
}
