package patternkeep.view.hud;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import patternkeep.rules.combat.ActiveEnemySpells;
import patternkeep.rules.combat.EnemySpell;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.creatures.MovementStyle;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.stats.Stat;
import patternkeep.view.scene.creatures.ShieldAppearance;

/** The text over an enemy: its attack and defense, the reason for any bonus, and its shields in hit order. */
record EnemyStatLabel(String attack, String defense, String reason, List<Link> chain) {
    private static final int MAX_LINKS = 4;

    record Link(ShieldAppearance look, String label) {}

    /** Empty for the player, for a fixed enemy with no shield, and for a king, who has a boss bar. */
    static Optional<EnemyStatLabel> of(Creature enemy, List<Creature> casters) {
        CreatureKind kind = enemy.kind();
        if (kind == CreatureKind.PLAYER || kind == CreatureKind.KING) {
            return Optional.empty();
        }
        List<WornShield> shields = enemy.chain().shields();
        List<Link> chain = new ArrayList<>();
        for (WornShield worn : shields.subList(0, Math.min(shields.size(), MAX_LINKS))) {
            chain.add(new Link(ShieldAppearance.of(worn.shield()), worn.shield().label()));
        }
        if (kind.movementStyle() == MovementStyle.FIXED) {
            return chain.isEmpty() ? Optional.empty() : Optional.of(new EnemyStatLabel("", "", "", chain));
        }
        CreatureStats stats = enemy.stats();
        return Optional.of(new EnemyStatLabel(
                formula(stats, Stat.ATTACK), formula(stats, Stat.DEFENSE), reason(enemy, casters), chain));
    }

    /** Such as "2×2=4". */
    static String formula(CreatureStats stats, Stat stat) {
        int value = stat == Stat.ATTACK ? stats.attack() : stats.defense();
        StringBuilder steps = new StringBuilder();
        stats.effectiveModifiers(stat).forEach(modifier -> steps.append(modifier.label()));
        return steps.isEmpty() ? Integer.toString(value) : stats.base(stat) + steps.toString() + "=" + value;
    }

    private static String reason(Creature enemy, List<Creature> casters) {
        Set<EnemySpell> spells = EnumSet.noneOf(EnemySpell.class);
        for (Creature caster : casters) {
            ActiveEnemySpells active = ActiveEnemySpells.MAPPER.get(caster);
            if (active != null && active.isOn(enemy)) {
                spells.add(active.spell());
            }
        }
        if (spells.contains(EnemySpell.BLESSING)) {
            return spells.contains(EnemySpell.RALLY) ? "shaman and banner" : "helped by shaman";
        }
        return spells.contains(EnemySpell.RALLY) ? "helped by banner" : "";
    }
}
