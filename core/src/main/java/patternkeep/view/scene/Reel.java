package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.view.art.Memo;
import patternkeep.view.art.Sprites;

/** Finds the picture for a moment of an animation. Several animations borrow the frames of another. */
final class Reel {
    static final int RISE_TICKS = 25;

    /** A bell of an open lock comes to rest after this long, and stays lit. */
    private static final int PEAL_TICKS = 150;

    private static final double BRISK_TILES_A_SECOND = 4.2;
    private static final Memo<Kind, Memo<String, String>> SPRITES = new Memo<>(kind -> Memo.prefixing(kind.id() + "-"));
    private static final Memo<String, Memo<String, String>> ATTACKS = new Memo<>(name -> Memo.prefixing(name + "-"));

    private Reel() {}

    /** Its name in the atlas. Only a sentry can be watching. */
    static String sprite(Creature creature, Pose pose, boolean watching) {
        String name = switch (pose.animation()) {
            case "tuck" -> "dive";
            case "rise" -> "dead";
            case "dead" -> creature.kind() == Kind.BELL && pose.animationTicks() > PEAL_TICKS ? "lit" : "dead";
            case "idle" -> watching ? "watch" : "idle";
            case "windup" -> partOfAttack(creature, "windup");
            case "attack", "lunge" -> partOfAttack(creature, "attack");
            default -> pose.animation();
        };
        return SPRITES.of(creature.kind()).of(name);
    }

    /** Only a king has more than one attack. */
    private static String partOfAttack(Creature creature, String part) {
        if (creature.kind() != Kind.KING) {
            return part;
        }
        Brain brain = Brain.MAPPER.get(creature);
        return ATTACKS.of(brain != null ? brain.swing().attackName(creature) : "wave")
                .of(part);
    }

    static TextureRegion frame(Creature creature, Pose pose, boolean watching, Sprites sprites) {
        String name = sprite(creature, pose, watching);
        Kind kind = creature.kind();
        int ticks = pose.animationTicks();
        return switch (pose.animation()) {
            case "tuck" -> sprites.looped(name, ticks / 4 % 2);
            case "dive" -> sprites.looped(name, 2 + ticks / 3 % 2);
            case "dead" ->
                kind == Kind.BELL
                        ? sprites.looped(name, ticks / 7)
                        : sprites.once(name, ticks / (kind == Kind.KING ? 17 : 7));
            case "rise" -> sprites.once(name, Math.max(0, RISE_TICKS - 1 - ticks) * sprites.length(name) / RISE_TICKS);
            case "attack" -> sprites.once(name, ticks / 7);
            case "lunge" -> sprites.looped(name, ticks / 4);
            case "windup" -> sprites.once(name, ticks / (kind == Kind.KING ? 16 : 10));
            case "run" -> sprites.looped(name, ticks / ticksPerStep(creature));
            default -> sprites.looped(name, ticks / (kind.look() == Kind.BAT ? 5 : 9));
        };
    }

    private static int ticksPerStep(Creature creature) {
        if (creature.kind() == Kind.KING) {
            return 14;
        }
        return Math.abs(creature.body().speedX()) > BRISK_TILES_A_SECOND ? 4 : 7;
    }
}
