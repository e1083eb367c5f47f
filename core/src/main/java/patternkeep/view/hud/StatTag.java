package patternkeep.view.hud;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Stats;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stats.Stat;
import patternkeep.view.scene.ShieldLook;

/** An enemy's attack and defense as the broker gives them and why, and its shields in the order of a hit. */
record StatTag(String attack, String defense, String why, List<Link> chain) {
    private static final int MOST_LINKS = 4;

    record Link(ShieldLook look, String label) {}

    /** Empty for what does not fight with its stats, and for a king, who has a bar of his own. */
    static Optional<StatTag> of(Creature enemy, List<Creature> casters) {
        Kind kind = enemy.kind();
        if (kind == Kind.PLAYER || kind == Kind.KING) {
            return Optional.empty();
        }
        List<Shield> shields = enemy.chain().shields();
        List<Link> chain = new ArrayList<>();
        for (Shield shield : shields.subList(0, Math.min(shields.size(), MOST_LINKS))) {
            chain.add(new Link(ShieldLook.of(shield), shield.label()));
        }
        if (kind.gait() == Gait.FIXED) {
            return chain.isEmpty() ? Optional.empty() : Optional.of(new StatTag("", "", "", chain));
        }
        Stats stats = enemy.stats();
        return Optional.of(new StatTag(sum(stats, Stat.ATTACK), sum(stats, Stat.DEFENSE), why(enemy, casters), chain));
    }

    /** Such as "2×2=4". */
    static String sum(Stats stats, Stat stat) {
        int value = stat == Stat.ATTACK ? stats.attack() : stats.defense();
        StringBuilder steps = new StringBuilder();
        stats.reasons(stat).forEach(reason -> steps.append(reason.label()));
        return steps.isEmpty() ? Integer.toString(value) : stats.base(stat) + steps.toString() + "=" + value;
    }

    private static String why(Creature enemy, List<Creature> casters) {
        Set<Spell> spells = EnumSet.noneOf(Spell.class);
        for (Creature caster : casters) {
            Blessings blessings = Blessings.MAPPER.get(caster);
            if (blessings != null && blessings.isOn(enemy)) {
                spells.add(blessings.spell());
            }
        }
        if (spells.contains(Spell.BLESSING)) {
            return spells.contains(Spell.RALLY) ? "shaman and banner" : "blessed by shaman";
        }
        return spells.contains(Spell.RALLY) ? "rallied by banner" : "";
    }
}
