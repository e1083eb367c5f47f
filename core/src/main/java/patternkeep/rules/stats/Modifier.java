package patternkeep.rules.stats;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import java.util.List;
import patternkeep.rules.Role;

/** Has a say in a creature's stats without knowing the creature. */
@Role(pattern = MEDIATOR, as = "colleague")
public interface Modifier {
    /** Each modifier that a script or a snapshot can name. */
    List<Modifier> ALL = List.of(
            new DoubleAttackModifier(),
            new IncreaseDefenseModifier(),
            new NoBonusesModifier(),
            new IronHideModifier(),
            new HalveAttackModifier());

    void answer(StatQuery query);

    String name();

    /** What it does, short enough to hang over a goblin's head. */
    String label();

    static Modifier named(String name) {
        return ALL.stream()
                .filter(modifier -> modifier.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("unknown modifier " + name));
    }
}
