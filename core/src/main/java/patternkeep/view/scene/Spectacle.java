package patternkeep.view.scene;

import static patternkeep.rules.DesignPattern.OBSERVER;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import java.util.function.Supplier;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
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
    private final Particles particles;
    private final FollowCamera camera;
    private final Quest quest;
    private final Supplier<Settings> settings;

    Spectacle(Particles particles, FollowCamera camera, Quest quest, Supplier<Settings> settings) {
        this.particles = particles;
        this.camera = camera;
        this.quest = quest;
        this.settings = settings;
    }

    @Override
    public void onNotify(GameEvent event) {
        if (event instanceof GameEvent.Cued cued) {
            show(cued.cue(), cued.x(), cued.y());
            showMachine(cued.cue(), cued.x(), cued.y());
            quest.world().roster().all().stream()
                    .filter(creature -> creature.id() == cued.creature())
                    .findFirst()
                    .ifPresent(creature -> showOn(creature, cued.cue()));
        } else if (event instanceof GameEvent.Struck struck) {
            boolean mine = struck.creature() == quest.player().id();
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

            case LEAP, STRONG, POWERPLAY, WIN, KEY, RELIC -> sparks(Ink.GOLD, 18, x, y + 0.4);
            case RICOCHET -> sparks(Ink.MIST, 3, x, y);
            case BLESS, UNBLESS -> particles.burst("fx-rune", Color.WHITE, 6, x, y + 0.8);
            case GEM -> sparks(Ink.AMBER, 6, x, y + 1);
            case HEART -> sparks(Ink.BLOOD, 12, x, y + 1);
            case PICKUP, CHECKPOINT -> sparks(Ink.ICE, 18, x, y + 1);
            case EERIE -> particles.drift("fx-ghost", Color.WHITE, 200, x + 1, y + 2.5, 0.075, 0.006);
            default -> {}
        }
    }

    private void showMachine(Cue cue, double x, double y) {
        switch (cue) {
            case GATE_OPEN, GATE_SHUT -> {
                particles.play("fx-dust", x - 0.6, y + 0.3, 0);
                particles.play("fx-dust", x + 0.6, y + 0.3, 0);
                sparks(Ink.MIST, 10, x, y + 0.3);
                shake(cue == Cue.GATE_SHUT ? 0.7f : 0.3f);
            }
            case FLAME -> sparks(Ink.AMBER, 6, x, y + 0.5);
            default -> {}
        }
    }

    /** The cues whose picture depends on the creature's size or kind. */
    private void showOn(Creature creature, Cue cue) {
        double x = creature.body().x();
        double y = creature.body().middleY();
        switch (cue) {
            case KILL, DEATH -> showDeath(creature.kind(), x, y);
            case BELL, KEY, RELIC -> particles.ripple(Ink.GOLD, x, y);
            case SPIN -> particles.ripple(Ink.ICE, x, y);
            case WAIL, JAM -> particles.ripple(Ink.MAGIC, x, y);
            case SNUFF, CURSE -> particles.ripple(Ink.MOSS, x, y);
            case REFLECT -> particles.burst("fx-shard", Ink.MAGIC, 3, x, y);
            case NOTICE -> particles.drift("fx-notice", Color.WHITE, 30, x, y + 1.3, 0, 0.012);
            case DETACH -> snapThread(x, y);
            case RISE, LUNGE -> sparks(Ink.MIST, 8, x, creature.body().y() + 0.2);
            case SHATTER -> {
                particles.burst("fx-shard", creature.kind() == Kind.KING ? Ink.GOLD : Ink.MOSS, 18, x, y);
                shake(0.4f);
            }
            case ROAR -> {
                particles.ripple(Ink.BLOOD, x, y + 1.5);
                particles.burst("fx-rubble", Color.WHITE, 12, x, creature.body().y() + 0.3);
                shake(1);
            }
            default -> {}
        }
    }

    private void showDeath(Kind kind, double x, double y) {
        particles.play("fx-poof", x, y, 0);
        switch (kind) {
            case PLAYER, BAT, BANNER -> sparks(Ink.BLOOD, 14, x, y);
            case SKELETON, WAILER -> particles.burst("fx-bone", Color.WHITE, 6, x, y);
            case KNIGHT, EYE, SNUFFER -> particles.burst("fx-shard", Ink.MIST, 8, x, y);
            case KING -> sparks(Ink.ICE, 60, x, y);
            default -> sparks(Ink.MOSS, 14, x, y);
        }
        shake(kind == Kind.KING ? 1 : 0.35f);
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

    /** Embers from the torches in view, and dust from running feet. */
    void tick(Scenery scenery, boolean footfall) {
        for (Scenery.Lamp lamp : scenery.lamps()) {
            if (lamp.torch() && camera.sees(lamp.x(), lamp.y(), 1) && MathUtils.randomBoolean(0.04f)) {
                particles.drift(
                        "pixel", Ink.AMBER, 60, lamp.x(), lamp.y() + 0.3, MathUtils.random(-0.01f, 0.01f), 0.025);
            }
        }
        Body body = quest.player().body();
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
