package patternkeep.rules.combat;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.stats.DoubleAttackModifier;
import patternkeep.rules.stats.HalveAttackModifier;
import patternkeep.rules.stats.IncreaseDefenseModifier;
import patternkeep.rules.stats.IronHideModifier;
import patternkeep.rules.stats.Modifier;

/** The modifiers that a caster subscribes at the broker, and the kinds of creature that get them. */
public enum EnemySpell {
    BLESSING(List.of(new DoubleAttackModifier(), new IncreaseDefenseModifier())),
    RALLY(List.of(new IronHideModifier())),
    CURSE(List.of(new HalveAttackModifier()));

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Modifier> modifiers;

    EnemySpell(List<Modifier> modifiers) {
        this.modifiers = modifiers;
    }

    public static Optional<EnemySpell> castBy(CreatureKind kind) {
        return switch (kind) {
            case SHAMAN -> Optional.of(BLESSING);
            case BANNER -> Optional.of(RALLY);
            case WITCH -> Optional.of(CURSE);
            default -> Optional.empty();
        };
    }

    List<Modifier> modifiers() {
        return modifiers;
    }

    boolean affects(CreatureKind kind) {
        return switch (this) {
            case BLESSING ->
                kind.look() == CreatureKind.GOBLIN
                        || kind.look() == CreatureKind.ARCHER
                        || kind.look() == CreatureKind.KNIGHT;
            case RALLY -> kind != CreatureKind.PLAYER && kind.movementStyle() != MovementStyle.FIXED;
            case CURSE -> kind == CreatureKind.PLAYER;
        };
    }

    EffectCue cue() {
        return this == CURSE ? EffectCue.CURSE : EffectCue.BLESS;
    }
}
