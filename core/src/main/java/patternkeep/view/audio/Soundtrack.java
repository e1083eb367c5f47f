package patternkeep.view.audio;

import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Muster;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Track;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Scenery;

/** What is heard for as long as a level is on the screen. */
public final class Soundtrack {
    /** Longer than the gap between two ticks, even in a slow replay on a fast screen. */
    private static final int STILL_FRAMES = 30;

    private final Speaker speaker;
    private final Scenery scenery;
    private final Quest quest;
    private final String ambience;
    private final String music;
    private final Muster kings = new Muster(kind -> kind == Kind.KING);
    private final Heard heard = new Heard();
    private int lastTick;
    private int framesSinceTick;

    public Soundtrack(Speaker speaker, Scenery scenery, Quest quest) {
        this.speaker = speaker;
        this.scenery = scenery;
        this.quest = quest;
        ambience = "ambience-" + scenery.setting().id();
        music = "music-" + scenery.setting().id();
    }

    /** Call it every frame. */
    public void keepPlaying() {
        World world = quest.world();
        framesSinceTick = world.ticks() == lastTick ? framesSinceTick + 1 : 0;
        lastTick = world.ticks();

        speaker.hum(ambience, 1, 0);
        humTorches(scenery.lamps());
        // A saw that screamed all through the pause menu would drive the player out of it.
        if (framesSinceTick < STILL_FRAMES) {
            humBlades(world.machines().blades(), world.ticks());
            humVents(world.machines().vents(), world.ticks());
        }
        speaker.loop(piece(kings.in(world.roster())));
    }

    /** Read from the world each frame, so a rewind or a retry takes the music back too. */
    private String piece(List<Creature> crowned) {
        boolean fallen = false;
        for (int i = 0; i < crowned.size(); i++) {
            Reign reign = Reign.MAPPER.get(crowned.get(i));
            if (reign.isFighting()) {
                return "music-boss";
            }
            fallen |= reign.phase() == Phase.FALLEN;
        }
        return fallen ? "music-ending" : music;
    }

    private void humTorches(List<Scenery.Lamp> lamps) {
        for (int i = 0; i < lamps.size(); i++) {
            Scenery.Lamp lamp = lamps.get(i);
            if (lamp.torch()) {
                Earshot.CLOSE.carry(lamp.x(), lamp.y(), ear(), heard);
            }
        }
        hum("near-torch");
    }

    private void humBlades(List<Blade> blades, int tick) {
        for (int i = 0; i < blades.size(); i++) {
            Track track = blades.get(i).track();
            Earshot.MACHINE.carry(track.x(tick), track.y(tick), ear(), heard);
        }
        hum("near-blade");
    }

    private void humVents(List<Vent> vents, int tick) {
        for (int i = 0; i < vents.size(); i++) {
            Vent vent = vents.get(i);
            if (vent.burns(tick)) {
                Earshot.MACHINE.carry(vent.x(), vent.y(), ear(), heard);
            }
        }
        hum("near-vent");
    }

    private Body ear() {
        return quest.player().body();
    }

    /** Gives this sound all the sources that have been heard since the last. */
    private void hum(String sound) {
        if (heard.isAudible()) {
            speaker.hum(sound, heard.loudness(), heard.pan());
        }
        heard.silence();
    }
}
