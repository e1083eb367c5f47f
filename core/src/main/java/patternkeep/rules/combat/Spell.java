package patternkeep.rules.combat;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.stats.DoubleAttack;
import patternkeep.rules.stats.HalveAttack;
import patternkeep.rules.stats.IncreaseDefense;
import patternkeep.rules.stats.IronHide;
import patternkeep.rules.stats.Modifier;

/** What a caster subscribes at the broker, and for whom. */
public enum Spell {
    BLESSING(List.of(new DoubleAttack(), new IncreaseDefense())),
    RALLY(List.of(new IronHide())),
    CURSE(List.of(new HalveAttack()));

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Modifier> modifiers;

    Spell(List<Modifier> modifiers) {
        this.modifiers = modifiers;
    }

    public static Optional<Spell> castBy(Kind kind) {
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

    boolean fits(Kind kind) {
        return switch (this) {
            case BLESSING -> kind.look() == Kind.GOBLIN || kind.look() == Kind.ARCHER || kind.look() == Kind.KNIGHT;
            case RALLY -> kind != Kind.PLAYER && kind.gait() != Gait.FIXED;
            case CURSE -> kind == Kind.PLAYER;
        };
    }

    Cue cue() {
        return this == CURSE ? Cue.CURSE : Cue.BLESS;
    }
}
