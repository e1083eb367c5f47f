package patternkeep.view.scene.effects;

import com.badlogic.gdx.graphics.Color;
import java.util.function.Consumer;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.creatures.SentryTargetFinder;

/** Adds the particles and screen shake for events whose effect depends on the creature's size or kind. */
final class CreatureEventEffects {
    private final ParticleSystem particles;
    private final MapLevelRunner mapRunner;
    private final Consumer<Float> shake;

    CreatureEventEffects(ParticleSystem particles, MapLevelRunner mapRunner, Consumer<Float> shake) {
        this.particles = particles;
        this.mapRunner = mapRunner;
        this.shake = shake;
    }

    void show(Creature creature, EffectCue cue) {
        double x = creature.body().x();
        double y = creature.body().middleY();
        switch (cue) {
            case KILL, DEATH -> showDeath(creature.kind().look(), x, y);
            case BELL, KEY, RELIC -> particles.addRipple(Colours.GOLD, x, y);
            case SPIN -> particles.addRipple(Colours.ICE, x, y);
            case WAIL, JAM -> particles.addRipple(Colours.MAGIC, x, y);
            case SNUFF, CURSE -> particles.addRipple(Colours.MOSS, x, y);
            case REFLECT -> particles.addBurst("fx-shard", Colours.MAGIC, 3, x, y);
            case NOTICE -> particles.addDrifting("fx-notice", Color.WHITE, 30, x, y + 1.3, 0, 0.012);
            case DETACH -> showDetach(x, y);
            case RISE, LUNGE ->
                particles.addSparks(Colours.MIST, 8, x, creature.body().y() + 0.2);
            case SHATTER -> {
                particles.addBurst(
                        "fx-shard", creature.kind() == CreatureKind.KING ? Colours.GOLD : Colours.MOSS, 18, x, y);
                shake.accept(0.4f);
            }
            case ROAR -> {
                particles.addRipple(Colours.BLOOD, x, y + 1.5);
                particles.addBurst(
                        "fx-rubble", Color.WHITE, 12, x, creature.body().y() + 0.3);
                shake.accept(1f);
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
        shake.accept(kind == CreatureKind.KING ? 1 : 0.35f);
    }

    /** The dots of the line from the sentry to the player fly apart and fall. */
    private void showDetach(double x, double y) {
        double dx = mapRunner.player().body().x() - x;
        double dy = mapRunner.player().body().middleY() - y;
        int dots = Math.hypot(dx, dy) > SentryTargetFinder.REACH_TILES ? 0 : (int) (Math.hypot(dx, dy) * 3);
        for (int dot = 0; dot < dots; dot++) {
            double along = (double) dot / dots;
            double recoil = (along < 0.5 ? -along : 1 - along) / 40;
            particles.addDrifting(
                    "pixel",
                    Colours.GOLD,
                    36,
                    x + dx * along,
                    y + dy * along,
                    dx * recoil,
                    dy * recoil - Math.abs(recoil) * 4);
        }
    }
}
