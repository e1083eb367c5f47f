package patternkeep.view.hud;

import java.util.stream.Collectors;
import patternkeep.rules.combat.Blessings;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Roster;
import patternkeep.rules.creatures.Stats;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.stats.Stat;

/** An enemy's attack and defense as the broker gives them, and why. */
record StatTag(String attack, String defense, String why) {
    static StatTag of(Creature enemy, Roster roster) {
        Stats stats = enemy.stats();
        boolean blessed = roster.all().stream()
                .flatMap(other -> Blessings.of(other).stream())
                .anyMatch(blessings -> blessings.blessed().contains(enemy.id()));
        return new StatTag(
                sum(stats, Stat.ATTACK, stats.attack()),
                sum(stats, Stat.DEFENSE, stats.defense()),
                blessed ? "blessed by shaman" : "");
    }

    /** Such as "2×2=4". */
    private static String sum(Stats stats, Stat stat, int value) {
        String steps = stats.reasons(stat).stream().map(Modifier::label).collect(Collectors.joining());
        return steps.isEmpty() ? Integer.toString(value) : stats.base(stat) + steps + "=" + value;
    }
}
