package patternkeep.view.scene.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.function.Supplier;
import patternkeep.level.Scenery;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.VisibilityCheck;

/** Adds particles and screen shake for game events. */
@Role(pattern = OBSERVER, as = "observer")
public final class ParticleAndShakeEffects implements Observer<GameEvent> {
    /** Particles that start farther outside the picture never reach it. */
    private static final double MARGIN_TILES = 16;

    private final ParticleSystem particles;
    private final VisibilityCheck onScreen;
    private final FollowCamera camera;
    private final MapLevelRunner mapRunner;
    private final CreatureEventEffects creatureEffects;
    private final Supplier<Settings> settings;

    public ParticleAndShakeEffects(
            ParticleSystem particles,
            FollowCamera camera,
            VisibilityCheck onScreen,
            MapLevelRunner mapRunner,
            Supplier<Settings> settings) {
        this.onScreen = onScreen;
        this.particles = particles;
        this.camera = camera;
        this.mapRunner = mapRunner;
        this.settings = settings;
        this.creatureEffects = new CreatureEventEffects(particles, mapRunner, this::shake);
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued
                && (cued.cue() == EffectCue.GATE_OPEN || cued.cue() == EffectCue.GATE_SHUT)) {
            showGate(cued.cue(), cued.x(), cued.y());
        } else if (onScreen.sees(event.x(), event.y(), MARGIN_TILES)) {
            show(event);
        }
    }

    private void show(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            show(cued.cue(), cued.x(), cued.y());
            creatureEffects.show(mapRunner.world().roster().get(cued.creature()), cued.cue());
        } else if (event instanceof GameEvent.Struck struck) {
            boolean aboutPlayer = struck.creature() == mapRunner.player().id();
            particles.addAnimation("fx-hit", struck.x(), struck.y(), 0);
            particles.addSparks(aboutPlayer ? Colours.BLOOD : Colours.GOLD, 7, struck.x(), struck.y());
            shake(aboutPlayer ? 0.8f : 0);
        }
    }

    private void show(EffectCue cue, double x, double y) {
        switch (cue) {
            case JUMP, LAND -> {
                particles.addAnimation("fx-dust", x - 0.4, y + 0.3, 0);
                particles.addAnimation("fx-dust", x + 0.4, y + 0.3, 0);
            }
            case SLAM -> {
                particles.addAnimation("fx-slam", x, y + 0.75, glowRadius(5));
                shake(0.9f);
            }
            case CRUMBLE -> {
                particles.addBurst("fx-rubble", Color.WHITE, 22, x, y - 0.5);
                shake(0.7f);
            }
            case EXPLOSION -> {
                particles.addAnimation("fx-blast", x, y, glowRadius(7));
                particles.addSparks(Colours.ICE, 14, x, y);
                shake(0.5f);
            }

            case LEAP, STRONG, POWERPLAY, WIN, KEY, RELIC -> particles.addSparks(Colours.GOLD, 18, x, y + 0.4);
            case RICOCHET -> particles.addSparks(Colours.MIST, 3, x, y);
            case BLESS, UNBLESS -> particles.addBurst("fx-rune", Color.WHITE, 6, x, y + 0.8);
            case FLAME -> particles.addSparks(Colours.AMBER, 6, x, y + 0.5);
            case GEM -> particles.addSparks(Colours.AMBER, 6, x, y + 1);
            case HEART -> particles.addSparks(Colours.BLOOD, 12, x, y + 1);
            case PICKUP, CHECKPOINT -> particles.addSparks(Colours.ICE, 18, x, y + 1);
            case EERIE -> particles.addDrifting("fx-ghost", Color.WHITE, 200, x + 1, y + 2.5, 0.075, 0.006);
            default -> {}
        }
    }

    /** A gate shakes the screen even when it is out of view. */
    private void showGate(EffectCue cue, double x, double y) {
        particles.addAnimation("fx-dust", x - 0.6, y + 0.3, 0);
        particles.addAnimation("fx-dust", x + 0.6, y + 0.3, 0);
        particles.addSparks(Colours.MIST, 10, x, y + 0.3);
        shake(cue == EffectCue.GATE_SHUT ? 0.7f : 0.3f);
    }

    /** Adds embers to the torches in view, and dust to the player's footsteps. */
    public void tick(Scenery scenery, VisibilityCheck visibility, float flameSize, boolean footstep) {
        for (int i = 0; i < scenery.lamps().size(); i++) {
            Scenery.Lamp lamp = scenery.lamps().get(i);
            if (lamp.torch() && visibility.sees(lamp.x(), lamp.y(), 1) && MathUtils.randomBoolean(0.04f * flameSize)) {
                particles.addDrifting(
                        "pixel", Colours.AMBER, 60, lamp.x(), lamp.y() + 0.3, MathUtils.random(-0.01f, 0.01f), 0.025);
            }
        }
        Body body = mapRunner.player().body();
        if (footstep) {
            particles.addDrifting("pixel", Colours.MIST, 18, body.x(), body.y() + 0.1, -body.speedX() * 0.003, 0.02);
        }
    }

    private double glowRadius(double tiles) {
        return settings.get().isOn(BooleanSetting.REDUCED_FLASHING) ? 0 : tiles;
    }

    private void shake(float strength) {
        camera.shake(strength * settings.get().get(NumberSetting.SCREEN_SHAKE) / 100f);
    }
}
