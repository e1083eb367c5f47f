package patternkeep.view.scene.creatures;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.view.art.FunctionCache;
import patternkeep.view.art.SpriteAtlas;

/** Finds the sprite for the current moment of a creature's animation. Some animations reuse the frames of others. */
final class AnimationFrameFinder {
    static final int RISE_TICKS = 25;

    /** When its gate opens, a bell stops swinging after this time and stays lit. */
    private static final int BELL_SWING_TICKS = 150;

    private static final double FAST_RUN_TILES_PER_SECOND = 4.2;
    private static final FunctionCache<CreatureKind, FunctionCache<String, String>> SPRITES =
            new FunctionCache<>(kind -> FunctionCache.prefixing(kind.id() + "-"));
    private static final FunctionCache<String, FunctionCache<String, String>> ATTACKS =
            new FunctionCache<>(name -> FunctionCache.prefixing(name + "-"));

    private AnimationFrameFinder() {}

    /** The name in the sprite atlas. Only a sentry can be {@code watching}. */
    static String spriteName(Creature creature, CreatureAnimationState state, boolean watching) {
        String name = switch (state.animation()) {
            case "tuck" -> "dive";
            case "rise" -> "dead";
            case "dead" ->
                creature.kind() == CreatureKind.BELL && state.animationTicks() > BELL_SWING_TICKS ? "lit" : "dead";
            case "idle" -> watching ? "watch" : "idle";
            case "windup" -> partOfAttack(creature, "windup");
            case "attack", "lunge" -> partOfAttack(creature, "attack");
            default -> state.animation();
        };
        return SPRITES.of(creature.kind()).of(name);
    }

    /** Only a king has more than one attack. */
    private static String partOfAttack(Creature creature, String part) {
        if (creature.kind() != CreatureKind.KING) {
            return part;
        }
        EnemyBrain brain = EnemyBrain.MAPPER.get(creature);
        return ATTACKS.of(brain != null ? brain.attackTimer().attackName(creature) : "wave")
                .of(part);
    }

    static TextureRegion frame(Creature creature, CreatureAnimationState state, boolean watching, SpriteAtlas sprites) {
        String name = spriteName(creature, state, watching);
        CreatureKind kind = creature.kind();
        int ticks = state.animationTicks();
        return switch (state.animation()) {
            case "tuck" -> sprites.loopedFrame(name, ticks / 4 % 2);
            case "dive" -> sprites.loopedFrame(name, 2 + ticks / 3 % 2);
            case "dead" ->
                kind == CreatureKind.BELL
                        ? sprites.loopedFrame(name, ticks / 7)
                        : sprites.clampedFrame(name, ticks / (kind == CreatureKind.KING ? 17 : 7));
            case "rise" ->
                sprites.clampedFrame(name, Math.max(0, RISE_TICKS - 1 - ticks) * sprites.frameCount(name) / RISE_TICKS);
            case "attack" -> sprites.clampedFrame(name, ticks / 7);
            case "lunge" -> sprites.loopedFrame(name, ticks / 4);
            case "windup" -> sprites.clampedFrame(name, ticks / (kind == CreatureKind.KING ? 16 : 10));
            case "run" -> sprites.loopedFrame(name, ticks / ticksPerStep(creature));
            default -> sprites.loopedFrame(name, ticks / (kind.look() == CreatureKind.BAT ? 5 : 9));
        };
    }

    private static int ticksPerStep(Creature creature) {
        if (creature.kind() == CreatureKind.KING) {
            return 14;
        }
        return Math.abs(creature.body().speedX()) > FAST_RUN_TILES_PER_SECOND ? 4 : 7;
    }
}
