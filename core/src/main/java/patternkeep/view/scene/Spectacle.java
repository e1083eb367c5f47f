package patternkeep.view.scene;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.physics.Body;
import patternkeep.tools.levels.Scenery;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;

/** Gives each event of the world its particles and its shake. */
@Role(pattern = OBSERVER, as = "observer")
final class Spectacle implements Observer<GameEvent> {
    private final Particles particles;
    private final FollowCamera camera;
    private final Supplier<Creature> player;
    private final Supplier<Settings> settings;

    Spectacle(Particles particles, FollowCamera camera, Supplier<Creature> player, Supplier<Settings> settings) {
        this.particles = particles;
        this.camera = camera;
        this.player = player;
        this.settings = settings;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            show(cued.cue(), cued.x(), cued.y());
        } else if (event instanceof GameEvent.Struck struck) {
            boolean mine = struck.creature() == player.get().id();
            particles.play("fx-hit", struck.x(), struck.y(), 0);
            sparks(mine ? Ink.BLOOD : Ink.GOLD, 7, struck.x(), struck.y());
            shake(mine ? 0.8f : 0);
        }
    }

    private void show(Cue cue, double x, double y) {
        switch (cue) {
            case JUMP, LAND -> {
                particles.play("fx-dust", x - 0.4, y + 0.3, 0);
                particles.play("fx-dust", x + 0.4, y + 0.3, 0);
            }
            case SLAM -> {
                particles.play("fx-slam", x, y + 0.75, glow(5));
                shake(0.9f);
            }
            case CRUMBLE -> {
                particles.burst("fx-rubble", Color.WHITE, 22, x, y - 0.5);
                shake(0.7f);
            }
            case EXPLOSION -> {
                particles.play("fx-blast", x, y, glow(7));
                sparks(Ink.ICE, 14, x, y);
                shake(0.5f);
            }
            case KILL, DEATH -> {
                particles.play("fx-poof", x, y + 0.7, 0);
                sparks(cue == Cue.KILL ? Ink.MOSS : Ink.BLOOD, 14, x, y + 0.7);
                shake(0.35f);
            }
            case LEAP, STRONG, POWERPLAY, WIN -> sparks(Ink.GOLD, 18, x, y + 0.4);
            case RICOCHET -> sparks(Ink.MIST, 3, x, y);
            case BLESS, UNBLESS -> particles.burst("fx-rune", Color.WHITE, 6, x, y + 0.8);
            case GEM -> sparks(Ink.AMBER, 6, x, y + 1);
            case HEART -> sparks(Ink.BLOOD, 12, x, y + 1);
            case PICKUP, CHECKPOINT -> sparks(Ink.ICE, 18, x, y + 1);
            case EERIE -> particles.drift("fx-ghost", Color.WHITE, 200, x + 1, y + 2.5, 0.075, 0.006);
            default -> {}
        }
    }

    /** Embers from the torches in view, and dust from running feet. */
    void tick(Scenery scenery, boolean footfall) {
        for (Scenery.Lamp lamp : scenery.lamps()) {
            if (lamp.torch() && camera.sees(lamp.x(), lamp.y(), 1) && MathUtils.randomBoolean(0.04f)) {
                particles.drift(
                        "pixel", Ink.AMBER, 60, lamp.x(), lamp.y() + 0.3, MathUtils.random(-0.01f, 0.01f), 0.025);
            }
        }
        Body body = player.get().body();
        if (footfall) {
            particles.drift("pixel", Ink.MIST, 18, body.x(), body.y() + 0.1, -body.speedX() * 0.003, 0.02);
        }
    }

    private void sparks(Color colour, int count, double x, double y) {
        particles.burst("pixel", colour, count, x, y);
    }

    private double glow(double tiles) {
        return settings.get().isOn(Toggle.REDUCED_FLASHING) ? 0 : tiles;
    }

    private void shake(float strength) {
        camera.shake(strength * settings.get().get(Dial.SCREEN_SHAKE) / 100f);
    }
}
