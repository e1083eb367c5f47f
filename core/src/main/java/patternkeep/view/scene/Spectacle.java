package patternkeep.view.scene;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.tools.levels.Scenery;
import patternkeep.tools.settings.Dial;
import patternkeep.tools.settings.Settings;
import patternkeep.tools.settings.Toggle;
import patternkeep.view.art.Ink;

/** Gives each event of the world its particles and its shake. */
@Role(pattern = OBSERVER, as = "observer")
final class Spectacle implements Observer<GameEvent> {
    /** From farther out, no spark flies into the picture. */
    private static final double MARGIN_TILES = 16;

    private final Particles particles;
    private final Sight frame;
    private final FollowCamera camera;
    private final Quest quest;
    private final Flourishes flourishes;
    private final Supplier<Settings> settings;

    Spectacle(Particles particles, FollowCamera camera, Sight frame, Quest quest, Supplier<Settings> settings) {
        this.frame = frame;
        this.particles = particles;
        this.camera = camera;
        this.quest = quest;
        this.settings = settings;
        this.flourishes = new Flourishes(particles, quest, this::shake);
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued && (cued.cue() == Cue.GATE_OPEN || cued.cue() == Cue.GATE_SHUT)) {
            showGate(cued.cue(), cued.x(), cued.y());
        } else if (frame.sees(event.x(), event.y(), MARGIN_TILES)) {
            show(event);
        }
    }

    private void show(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            show(cued.cue(), cued.x(), cued.y());
            flourishes.show(quest.world().roster().get(cued.creature()), cued.cue());
        } else if (event instanceof GameEvent.Struck struck) {
            boolean mine = struck.creature() == quest.player().id();
            particles.play("fx-hit", struck.x(), struck.y(), 0);
            particles.sparks(mine ? Ink.BLOOD : Ink.GOLD, 7, struck.x(), struck.y());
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
                particles.sparks(Ink.ICE, 14, x, y);
                shake(0.5f);
            }

            case LEAP, STRONG, POWERPLAY, WIN, KEY, RELIC -> particles.sparks(Ink.GOLD, 18, x, y + 0.4);
            case RICOCHET -> particles.sparks(Ink.MIST, 3, x, y);
            case BLESS, UNBLESS -> particles.burst("fx-rune", Color.WHITE, 6, x, y + 0.8);
            case FLAME -> particles.sparks(Ink.AMBER, 6, x, y + 0.5);
            case GEM -> particles.sparks(Ink.AMBER, 6, x, y + 1);
            case HEART -> particles.sparks(Ink.BLOOD, 12, x, y + 1);
            case PICKUP, CHECKPOINT -> particles.sparks(Ink.ICE, 18, x, y + 1);
            case EERIE -> particles.drift("fx-ghost", Color.WHITE, 200, x + 1, y + 2.5, 0.075, 0.006);
            default -> {}
        }
    }

    /** A gate is felt from anywhere in the keep. */
    private void showGate(Cue cue, double x, double y) {
        particles.play("fx-dust", x - 0.6, y + 0.3, 0);
        particles.play("fx-dust", x + 0.6, y + 0.3, 0);
        particles.sparks(Ink.MIST, 10, x, y + 0.3);
        shake(cue == Cue.GATE_SHUT ? 0.7f : 0.3f);
    }

    /** Embers from the torches in view, and dust from running feet. */
    void tick(Scenery scenery, Sight sight, float flame, boolean footfall) {
        for (int i = 0; i < scenery.lamps().size(); i++) {
            Scenery.Lamp lamp = scenery.lamps().get(i);
            if (lamp.torch() && sight.sees(lamp.x(), lamp.y(), 1) && MathUtils.randomBoolean(0.04f * flame)) {
                particles.drift(
                        "pixel", Ink.AMBER, 60, lamp.x(), lamp.y() + 0.3, MathUtils.random(-0.01f, 0.01f), 0.025);
            }
        }
        Body body = quest.player().body();
        if (footfall) {
            particles.drift("pixel", Ink.MIST, 18, body.x(), body.y() + 0.1, -body.speedX() * 0.003, 0.02);
        }
    }

    private double glow(double tiles) {
        return settings.get().isOn(Toggle.REDUCED_FLASHING) ? 0 : tiles;
    }

    private void shake(float strength) {
        camera.shake(strength * settings.get().get(Dial.SCREEN_SHAKE) / 100f);
    }
}
