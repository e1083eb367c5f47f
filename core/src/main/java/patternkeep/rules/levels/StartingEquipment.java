package patternkeep.rules.levels;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.WeaponKind;

/** What a level expects of its fighter: every weapon that it needs, and the level of one who starts here. */
public record StartingEquipment(int level, List<WeaponKind> weapons) {
    public static final StartingEquipment NONE = new StartingEquipment(1, List.of());

    /** As if it had come the long way, and taken the boons in turn. */
    void raiseToLevel(Progress newcomer) {
        List<Boon> turns = List.of(Boon.values());
        for (int turn = 0; newcomer.level() < level; turn++) {
            newcomer.levelUp();
            newcomer.takeBoon(turns.get(turn % turns.size()));
        }
    }

    void addMissingWeapons(Progress fighter) {
        Optional<CarriedWeapon> held = fighter.arsenal().held();
        weapons.stream().filter(kind -> fighter.arsenal().find(kind).isEmpty()).forEach(fighter::equip);
        held.ifPresent(carriedWeapon -> fighter.arsenal().take(carriedWeapon.weapon()));
    }
}
