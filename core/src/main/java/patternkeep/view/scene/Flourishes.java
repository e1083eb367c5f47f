package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import java.util.function.Consumer;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.levels.Quest;
import patternkeep.view.art.Ink;

/** The particles of the cues whose picture depends on a creature's size or kind. */
final class Flourishes {
    private final Particles particles;
    private final Quest quest;
    private final Consumer<Float> shake;

    Flourishes(Particles particles, Quest quest, Consumer<Float> shake) {
        this.particles = particles;
        this.quest = quest;
        this.shake = shake;
    }

    void show(Creature creature, Cue cue) {
        double x = creature.body().x();
        double y = creature.body().middleY();
        switch (cue) {
            case KILL, DEATH -> showDeath(creature.kind().look(), x, y);
            case BELL, KEY, RELIC -> particles.ripple(Ink.GOLD, x, y);
            case SPIN -> particles.ripple(Ink.ICE, x, y);
            case WAIL, JAM -> particles.ripple(Ink.MAGIC, x, y);
            case SNUFF, CURSE -> particles.ripple(Ink.MOSS, x, y);
            case REFLECT -> particles.burst("fx-shard", Ink.MAGIC, 3, x, y);
            case NOTICE -> particles.drift("fx-notice", Color.WHITE, 30, x, y + 1.3, 0, 0.012);
            case DETACH -> snapThread(x, y);
            case RISE, LUNGE -> particles.sparks(Ink.MIST, 8, x, creature.body().y() + 0.2);
            case SHATTER -> {
                particles.burst("fx-shard", creature.kind() == Kind.KING ? Ink.GOLD : Ink.MOSS, 18, x, y);
                shake.accept(0.4f);
            }
            case ROAR -> {
                particles.ripple(Ink.BLOOD, x, y + 1.5);
                particles.burst("fx-rubble", Color.WHITE, 12, x, creature.body().y() + 0.3);
                shake.accept(1f);
            }
            default -> {}
        }
    }

    private void showDeath(Kind kind, double x, double y) {
        particles.play("fx-poof", x, y, 0);
        switch (kind) {
            case BANNER -> particles.sparks(Ink.SKY, 14, x, y);
            case PLAYER, BAT -> particles.sparks(Ink.BLOOD, 14, x, y);
            case SKELETON, WAILER -> particles.burst("fx-bone", Color.WHITE, 6, x, y);
            case KNIGHT, EYE, SNUFFER -> particles.burst("fx-shard", Ink.MIST, 8, x, y);
            case KING -> particles.sparks(Ink.ICE, 60, x, y);
            default -> particles.sparks(Ink.MOSS, 14, x, y);
        }
        shake.accept(kind == Kind.KING ? 1 : 0.35f);
    }

    /** The beads of a sentry's thread spring apart from its middle, and sink. */
    private void snapThread(double x, double y) {
        double dx = quest.player().body().x() - x;
        double dy = quest.player().body().middleY() - y;
        int beads = Math.hypot(dx, dy) > Gaze.REACH_TILES ? 0 : (int) (Math.hypot(dx, dy) * 3);
        for (int bead = 0; bead < beads; bead++) {
            double along = (double) bead / beads;
            double recoil = (along < 0.5 ? -along : 1 - along) / 40;
            particles.drift(
                    "pixel",
                    Ink.GOLD,
                    36,
                    x + dx * along,
                    y + dy * along,
                    dx * recoil,
                    dy * recoil - Math.abs(recoil) * 4);
        }
    }
}
