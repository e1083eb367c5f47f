package patternkeep.view.scene.effects;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.function.Supplier;
import patternkeep.level.Scenery;
import patternkeep.rules.EffectCue;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Body;
import patternkeep.settings.BooleanSetting;
import patternkeep.settings.NumberSetting;
import patternkeep.settings.Settings;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.creatures.SentrySightLineTargetLookup;
import patternkeep.view.scene.drawing.FollowCamera;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Adds particles and screen shake for game events. */
@Role(pattern = OBSERVER, as = "observer")
public record ParticleAndShakeEffects(
        ParticleSystem particles,
        FollowCamera camera,
        SpriteDrawer drawer,
        MapLevelRunner runner,
        Supplier<Settings> settings)
        implements Observer<GameEvent> {
    /** Particles that start farther outside the picture never reach it. */
    private static final double MARGIN_TILES = 16;

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued
                && (cued.cue() == EffectCue.GATE_OPEN || cued.cue() == EffectCue.GATE_SHUT)) {
            showGate(cued.cue(), cued.x(), cued.y());
        } else if (drawer.isOnScreen(event.x(), event.y(), MARGIN_TILES)) {
            show(event);
        }
    }

    private void show(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            show(cued.cue(), cued.x(), cued.y());
            showOnCreature(runner.world().roster().get(cued.creature()), cued.cue());
        } else if (event instanceof GameEvent.Struck struck) {
            boolean aboutPlayer = struck.creature() == runner.player().id();
            particles.addAnimation("fx-hit", struck.x(), struck.y(), 0);
            particles.addSparks(aboutPlayer ? Colours.BLOOD : Colours.GOLD, 7, struck.x(), struck.y());
            shake(aboutPlayer ? 0.8f : 0);
        }
    }

    private void show(EffectCue cue, double x, double y) {
        switch (cue) {
            case JUMP, LAND -> addDust(x, y, 0.4);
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

    /** These effects depend on the creature's size or kind. */
    private void showOnCreature(Creature creature, EffectCue cue) {
        double x = creature.x();
        double y = creature.body().middleY();
        double feet = creature.y();
        switch (cue) {
            case KILL, DEATH -> showDeath(creature.kind().look(), x, y);
            case BELL, KEY, RELIC -> particles.addRipple(Colours.GOLD, x, y);
            case SPIN -> particles.addRipple(Colours.ICE, x, y);
            case WAIL, JAM -> particles.addRipple(Colours.MAGIC, x, y);
            case SNUFF, CURSE -> particles.addRipple(Colours.MOSS, x, y);
            case REFLECT -> particles.addBurst("fx-shard", Colours.MAGIC, 3, x, y);
            case NOTICE -> particles.addDrifting("fx-notice", Color.WHITE, 30, x, y + 1.3, 0, 0.012);
            case DETACH -> showDetach(x, y);
            case RISE, LUNGE -> particles.addSparks(Colours.MIST, 8, x, feet + 0.2);
            case SHATTER -> {
                Color colour = creature.kind() == CreatureKind.KING ? Colours.GOLD : Colours.MOSS;
                particles.addBurst("fx-shard", colour, 18, x, y);
                shake(0.4f);
            }
            case ROAR -> {
                particles.addRipple(Colours.BLOOD, x, y + 1.5);
                particles.addBurst("fx-rubble", Color.WHITE, 12, x, feet + 0.3);
                shake(1f);
            }
            default -> {}
        }
    }

    private void showDeath(CreatureKind kind, double x, double y) {
        particles.addAnimation("fx-poof", x, y, 0);
        switch (kind) {
            case BANNER -> particles.addSparks(Colours.SKY, 14, x, y);
            case PLAYER, BAT -> particles.addSparks(Colours.BLOOD, 14, x, y);
            case SKELETON, WAILER -> particles.addBurst("fx-bone", Color.WHITE, 6, x, y);
            case KNIGHT, EYE, SNUFFER -> particles.addBurst("fx-shard", Colours.MIST, 8, x, y);
            case KING -> particles.addSparks(Colours.ICE, 60, x, y);
            default -> particles.addSparks(Colours.MOSS, 14, x, y);
        }
        shake(kind == CreatureKind.KING ? 1 : 0.35f);
    }

    /** The dots of the line from the sentry to the player fly apart and fall. */
    private void showDetach(double x, double y) {
        double dx = runner.player().x() - x;
        double dy = runner.player().body().middleY() - y;
        int dots = Math.hypot(dx, dy) > SentrySightLineTargetLookup.REACH_TILES ? 0 : (int) (Math.hypot(dx, dy) * 3);
        for (int dot = 0; dot < dots; dot++) {
            double along = (double) dot / dots;
            double recoil = (along < 0.5 ? -along : 1 - along) / 40;
            double speedY = dy * recoil - Math.abs(recoil) * 4;
            particles.addDrifting("pixel", Colours.GOLD, 36, x + dx * along, y + dy * along, dx * recoil, speedY);
        }
    }

    /** A gate shakes the screen even when it is out of view. */
    private void showGate(EffectCue cue, double x, double y) {
        addDust(x, y, 0.6);
        particles.addSparks(Colours.MIST, 10, x, y + 0.3);
        shake(cue == EffectCue.GATE_SHUT ? 0.7f : 0.3f);
    }

    private void addDust(double x, double y, double spread) {
        particles.addAnimation("fx-dust", x - spread, y + 0.3, 0);
        particles.addAnimation("fx-dust", x + spread, y + 0.3, 0);
    }

    /** Adds embers to the torches in view, and dust to the player's footsteps. */
    public void tick(Scenery scenery, float flameSize, boolean footstep) {
        for (int i = 0; i < scenery.lamps().size(); i++) {
            Scenery.Lamp lamp = scenery.lamps().get(i);
            if (lamp.torch() && drawer.isVisible(lamp.x(), lamp.y(), 1) && MathUtils.randomBoolean(0.04f * flameSize)) {
                particles.addDrifting(
                        "pixel", Colours.AMBER, 60, lamp.x(), lamp.y() + 0.3, MathUtils.random(-0.01f, 0.01f), 0.025);
            }
        }
        Body body = runner.player().body();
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
