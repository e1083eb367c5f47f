package patternkeep.view.audio;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.physics.Body;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Scenery;

/** What is heard for as long as a level is on the screen. */
public final class Soundtrack {
    /** Longer than the gap between two ticks, even in a slow replay on a fast screen. */
    private static final int STILL_FRAMES = 30;

    private final Speaker speaker;
    private final Scenery scenery;
    private final Quest quest;
    private int lastTick;
    private int framesSinceTick;

    public Soundtrack(Speaker speaker, Scenery scenery, Quest quest) {
        this.speaker = speaker;
        this.scenery = scenery;
        this.quest = quest;
    }

    /** Call it every frame. */
    public void keepPlaying() {
        World world = quest.world();
        framesSinceTick = world.ticks() == lastTick ? framesSinceTick + 1 : 0;
        lastTick = world.ticks();

        hum("ambience-" + scenery.setting().id(), Heard.ALL_AROUND);
        hum("near-torch", torches());
        // A saw that screamed all through the pause menu would drive the player out of it.
        if (framesSinceTick < STILL_FRAMES) {
            hum("near-blade", blades(world));
            hum("near-vent", vents(world));
        }
        speaker.loop("music-" + piece(world));
    }

    /** Read from the world each frame, so a rewind or a retry takes the music back too. */
    private String piece(World world) {
        List<Reign> reigns = world.roster().all().stream()
                .map(Reign::of)
                .flatMap(Optional::stream)
                .toList();
        if (reigns.stream().anyMatch(Reign::isFighting)) {
            return "boss";
        }
        boolean fallen = reigns.stream().anyMatch(reign -> reign.phase() == Phase.FALLEN);
        return fallen ? "ending" : scenery.setting().id();
    }

    private Heard torches() {
        return together(scenery.lamps().stream()
                .filter(Scenery.Lamp::torch)
                .map(torch -> Earshot.CLOSE.from(ear(), torch.x(), torch.y())));
    }

    private Heard blades(World world) {
        int tick = world.ticks();
        return together(world.machines().blades().stream()
                .map(Blade::track)
                .map(track -> Earshot.MACHINE.from(ear(), track.x(tick), track.y(tick))));
    }

    private Heard vents(World world) {
        return together(world.machines().vents().stream()
                .filter(vent -> vent.burns(world.ticks()))
                .map(vent -> Earshot.MACHINE.from(ear(), vent.x(), vent.y())));
    }

    private Body ear() {
        return quest.player().body();
    }

    private static Heard together(Stream<Heard> sources) {
        return sources.reduce(Heard.NOTHING, Heard::with);
    }

    private void hum(String sound, Heard heard) {
        if (heard.isAudible()) {
            speaker.hum(sound, heard.loudness(), heard.pan());
        }
    }
}
