package patternkeep.replay;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.UserCodePlay;
import patternkeep.input.InputAction;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.replay.format.InMemoryRecorder;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.rules.RulesVersion;
import patternkeep.rules.TickRate;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.LevelUpCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.effects.SentryObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.physics.Zone;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.weapons.Weapon;
import patternkeep.rules.world.World;

/** Records the sample files for the current rules and format, into the folder given as its argument. */
public final class SampleRecordings {
    /** Every stored sample, oldest first. The first has format 1. */
    static final List<String> NAMES = List.of("rules-1", "rules-1-format-2", "rules-1-format-3");

    private static final String USER_SHIELD = """
            class Tally extends Shield { record Hit(int damage) {} List<Hit> hits = new ArrayList<>(); %s
                public int absorb(int damage) { hits.add(new Hit(damage)); return next().absorb(damage / 2); }
            }""";
    private static final int STEPS = 15 * TickRate.PER_SECOND;

    private SampleRecordings() {}

    public static void main(String[] arguments) throws IOException {
        Path target = Path.of(arguments[0]);
        Path home = Files.createTempDirectory("samples");
        try (UserCodePlay withCode = new UserCodePlay(home, USER_SHIELD.formatted(""))) {
            // So that the fighter has a history.
            withCode.type("use player LevelUpCommand").goToNextLevel();
            PlaySession play = withCode.session();
            useEveryParticipant(play);
            for (int round = 0; round < 4; round++) {
                new RandomInputPlayer(round).play(play.mapRunner(), play.timeline(), STEPS);
                play.timeline().rewindTo(play.timeline().currentStep() - 45);
                play.timeline().advance(List.of(new LevelUpCommand()));
            }
            withCode.reload(USER_SHIELD.formatted("int added = 1;"));
            withCode.type("use player Tally", "hit player 4").idle(10);
            play.retry();
            withCode.type("use player Tally");
            new RandomInputPlayer(4).play(play.mapRunner(), play.timeline(), 20);
        }
        Files.copy(home.resolve("replays/last.replay"), target.resolve(currentName() + ".replay"));
        Files.copy(home.resolve("saves/000002.save"), target.resolve(currentName() + ".save"));
    }

    /** A snapshot names a participant's class and fields, so the sample notices when one of them is renamed. */
    private static void useEveryParticipant(PlaySession play) {
        World world = play.mapRunner().world();
        Creature player = play.mapRunner().player();
        for (ParticipantType<Shield> shield : ParticipantRegistry.typesOf(Shield.class)) {
            player.chain().wear(world.newId(), new ShieldSpec(shield, 10).create());
        }
        for (ParticipantType<Modifier> modifier : ParticipantRegistry.typesOf(Modifier.class)) {
            world.broker().subscribe(world.newId(), player.id(), modifier.create());
        }
        for (ParticipantType<Weapon> weapon : ParticipantRegistry.typesOf(Weapon.class)) {
            player.progress().equip(weapon.create());
        }
        Zone zone = new Zone(3, 0, 5, 8);
        for (MovementObserver observer :
                List.of(new LightObserver(zone), new SoundObserver(zone), new SentryObserver())) {
            player.movementObservers().attach(world.newId(), observer);
        }
        double x = 20;
        for (ParticipantType<Behaviour> behaviour : ParticipantRegistry.typesOf(Behaviour.class)) {
            world.spawn(CreatureSpec.of(CreatureKind.GOBLIN, x, player.y())).add(new EnemyBrain(behaviour.create(), x));
            x++;
        }
        play.recordChange("every participant");

        // Each of these leaves the fighter in another stance.
        for (Command command : List.of(
                InputAction.DUCK.onPress(),
                InputAction.DUCK.onRelease(),
                InputAction.JUMP.onPress(),
                InputAction.DIVE.onPress())) {
            play.timeline().advance(List.of(command));
            play.timeline().takeKeyframe();
            IntStream.range(0, 10).forEach(step -> play.timeline().advance(List.of()));
        }
    }

    static String currentName() {
        return "rules-" + RulesVersion.current() + "-format-" + InMemoryRecorder.newestFormatVersion();
    }

    static byte[] stored(String file) {
        String name = "/recordings/" + file;
        try (InputStream in = SampleRecordings.class.getResourceAsStream(name)) {
            return Objects.requireNonNull(
                            in, name + " is missing; docs/contributing/recordings.md says how to record it")
                    .readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
