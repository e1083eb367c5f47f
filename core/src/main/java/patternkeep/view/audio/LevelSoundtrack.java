package patternkeep.view.audio;

import java.util.List;
import patternkeep.level.Scenery;
import patternkeep.rules.creatures.CachedCreaturesByKind;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.world.World;

/** Plays a level's music, its ambience, and the looping sounds of torches and machines near the player. */
public final class LevelSoundtrack {
    /** More than the frames between two ticks, even in a slow replay on a fast monitor. */
    private static final int FRAMES_UNTIL_PAUSED = 30;

    private static final double TORCH_RANGE_TILES = 9;
    private static final double MACHINE_RANGE_TILES = 16;

    private final Speaker speaker;
    private final Scenery scenery;
    private final MapLevelRunner runner;
    private final String ambience;
    private final String music;
    private final CachedCreaturesByKind kings = new CachedCreaturesByKind(kind -> kind == CreatureKind.KING);
    private final LoudnessAndPan mix = new LoudnessAndPan();
    private int lastTick;
    private int framesSinceTick;

    public LevelSoundtrack(Speaker speaker, Scenery scenery, MapLevelRunner runner) {
        this.speaker = speaker;
        this.scenery = scenery;
        this.runner = runner;
        ambience = "ambience-" + scenery.theme().id();
        music = "music-" + scenery.theme().id();
    }

    /** Call it every frame. */
    public void keepPlaying() {
        World world = runner.world();
        framesSinceTick = world.ticks() == lastTick ? framesSinceTick + 1 : 0;
        lastTick = world.ticks();

        speaker.keepLooping(ambience, 1, 0);
        Body listener = runner.player().body();
        loopTorches(scenery.lamps(), listener);
        // Machines are silent while the game is paused.
        if (framesSinceTick < FRAMES_UNTIL_PAUSED) {
            loopBlades(world.machines().blades(), world.ticks(), listener);
            loopVents(world.machines().vents(), world.ticks(), listener);
        }
        speaker.keepMusicPlaying(chooseMusic(kings.creaturesIn(world.roster())));
    }

    /** Chosen from the world on every frame, so that the music also follows a rewind or a retry. */
    private String chooseMusic(List<Creature> kingsInLevel) {
        boolean fallen = false;
        for (int i = 0; i < kingsInLevel.size(); i++) {
            BossFight bossFight = BossFight.MAPPER.get(kingsInLevel.get(i));
            if (bossFight.isFighting()) {
                return "music-boss";
            }
            fallen |= bossFight.phase() == BossPhase.FALLEN;
        }
        return fallen ? "music-ending" : music;
    }

    private void loopTorches(List<Scenery.Lamp> lamps, Body listener) {
        for (int i = 0; i < lamps.size(); i++) {
            Scenery.Lamp lamp = lamps.get(i);
            if (lamp.torch()) {
                mix.addSource(lamp.x(), lamp.y(), TORCH_RANGE_TILES, listener);
            }
        }
        loopMixAs("near-torch");
    }

    private void loopBlades(List<SawBlade> blades, int tick, Body listener) {
        for (int i = 0; i < blades.size(); i++) {
            MachineMovementPath track = blades.get(i).track();
            mix.addSource(track.x(tick), track.y(tick), MACHINE_RANGE_TILES, listener);
        }
        loopMixAs("near-blade");
    }

    private void loopVents(List<FlameVent> vents, int tick, Body listener) {
        for (int i = 0; i < vents.size(); i++) {
            FlameVent vent = vents.get(i);
            if (vent.burns(tick)) {
                mix.addSource(vent.x(), vent.y(), MACHINE_RANGE_TILES, listener);
            }
        }
        loopMixAs("near-vent");
    }

    /** Plays the sound with the sources that are in the mix, then empties the mix. */
    private void loopMixAs(String sound) {
        if (mix.isAudible()) {
            speaker.keepLooping(sound, mix.loudness(), mix.pan());
        }
        mix.reset();
    }
}
