package patternkeep.view.hud;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.combat.Spell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Gait;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.creatures.Stats;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;
import patternkeep.view.scene.ShieldLook;

/** An enemy's attack and defense as the broker gives them and why, and its shields in the order of a hit. */
record StatTag(String attack, String defense, String why, List<Link> chain) {
    private static final int MOST_LINKS = 4;

    record Link(ShieldLook look, String label) {}

    /** Empty for what does not fight with its stats, and for a king, who has a bar of his own. */
    static Optional<StatTag> of(Creature enemy, Roster roster) {
        Kind kind = enemy.kind();
        List<Link> chain = enemy.chain().shields().stream()
                .limit(MOST_LINKS)
                .map(shield -> new Link(ShieldLook.of(shield), shield.label()))
                .toList();
        if (kind == Kind.PLAYER || kind == Kind.KING) {
            return Optional.empty();
        }
        if (kind.gait() == Gait.FIXED) {
            return chain.isEmpty() ? Optional.empty() : Optional.of(new StatTag("", "", "", chain));
        }
        Stats stats = enemy.stats();
        return Optional.of(new StatTag(sum(stats, Stat.ATTACK), sum(stats, Stat.DEFENSE), why(enemy, roster), chain));
    }

    /** Such as "2×2=4". */
    static String sum(Stats stats, Stat stat) {
        int value = stat == Stat.ATTACK ? stats.attack() : stats.defense();
        String steps = stats.reasons(stat).stream().map(Modifier::label).collect(Collectors.joining());
        return steps.isEmpty() ? Integer.toString(value) : stats.base(stat) + steps + "=" + value;
    }

    private static String why(Creature enemy, Roster roster) {
        Set<Spell> spells = EnumSet.noneOf(Spell.class);
        for (Creature caster : roster.all()) {
            Blessings.of(caster)
                    .filter(blessings -> blessings.blessed().contains(enemy.id()))
                    .ifPresent(blessings -> spells.add(blessings.spell()));
        }
        if (spells.contains(Spell.BLESSING)) {
            return spells.contains(Spell.RALLY) ? "shaman and banner" : "blessed by shaman";
        }
        return spells.contains(Spell.RALLY) ? "rallied by banner" : "";
    }
}
