package patternkeep.rules.creatures;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import com.badlogic.ashley.core.Component;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;
import patternkeep.rules.stats.StatBroker;

/** A creature's attack and defense. It holds only the base values, and asks the broker for the rest. */
@Role(pattern = MEDIATOR, as = "colleague")
public record CreatureStats(int creature, int baseAttack, int baseDefense, StatBroker broker) implements Component {
    public int attack() {
        return broker.ask(creature, Stat.ATTACK, baseAttack);
    }

    public int defense() {
        return broker.ask(creature, Stat.DEFENSE, baseDefense);
    }

    public int base(Stat stat) {
        return stat == Stat.ATTACK ? baseAttack : baseDefense;
    }

    /** The modifiers that make a difference to a stat, in the order in which they answer. */
    public List<Modifier> effectiveModifiers(Stat stat) {
        List<Modifier> reasons = new ArrayList<>();
        broker.ask(creature, stat, base(stat), reasons::add);
        return reasons;
    }
}
