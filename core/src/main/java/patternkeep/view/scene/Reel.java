package patternkeep.view.scene;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.view.art.Sprites;

/** Finds the picture for a moment of an animation. Several animations borrow the frames of another. */
record Reel(Creature creature, String animation, int ticks) {
    static final int RISE_TICKS = 25;

    /** A bell of an open lock comes to rest after this long, and stays lit. */
    private static final int PEAL_TICKS = 150;

    private static final double BRISK_TILES_A_SECOND = 4.2;

    /** Its name in the atlas. Only a sentry can be watching. */
    String sprite(boolean watching) {
        String name = switch (animation) {
            case "tuck" -> "dive";
            case "rise" -> "dead";
            case "dead" -> creature.kind() == Kind.BELL && ticks > PEAL_TICKS ? "lit" : "dead";
            case "idle" -> watching ? "watch" : "idle";
            case "windup" -> attackPrefix() + "windup";
            case "attack", "lunge" -> attackPrefix() + "attack";
            default -> animation;
        };
        return creature.kind().id() + "-" + name;
    }

    /** Only a king has more than one attack. */
    private String attackPrefix() {
        if (creature.kind() != Kind.KING) {
            return "";
        }
        return Brain.of(creature)
                        .map(brain -> brain.swing().attackName(creature))
                        .orElse("wave") + "-";
    }

    TextureRegion frame(boolean watching, Sprites sprites) {
        String name = sprite(watching);
        Kind kind = creature.kind();
        return switch (animation) {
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
            case "run" -> sprites.looped(name, ticks / ticksPerStep());
            default -> sprites.looped(name, ticks / (kind == Kind.BAT ? 5 : 9));
        };
    }

    private int ticksPerStep() {
        if (creature.kind() == Kind.KING) {
            return 14;
        }
        return Math.abs(creature.body().speedX()) > BRISK_TILES_A_SECOND ? 4 : 7;
    }
}
