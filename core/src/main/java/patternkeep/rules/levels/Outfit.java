package patternkeep.rules.levels;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.WeaponKind;

/** What a level expects of its fighter: every weapon that it needs, and the level of one who starts here. */
public record Outfit(int level, List<WeaponKind> weapons) {
    public static final Outfit NOVICE = new Outfit(1, List.of());

    /** As if it had come the long way, and taken the boons in turn. */
    void train(Progress newcomer) {
        List<Boon> turns = List.of(Boon.values());
        for (int turn = 0; newcomer.level() < level; turn++) {
            newcomer.levelUp();
            newcomer.take(turns.get(turn % turns.size()));
        }
    }

    void arm(Progress fighter) {
        Optional<Holster> held = fighter.arsenal().held();
        weapons.stream().filter(kind -> fighter.arsenal().find(kind).isEmpty()).forEach(fighter::equip);
        held.ifPresent(holster -> fighter.arsenal().take(holster.weapon()));
    }
}
