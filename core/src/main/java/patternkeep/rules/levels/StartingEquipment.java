package patternkeep.rules.levels;

import java.util.List;
import java.util.Optional;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.Weapon;

/** The weapons that a level needs, and the level that a player gets who starts the game here. */
public record StartingEquipment(int level, List<ParticipantType<Weapon>> weapons) {
    public static final StartingEquipment NONE = new StartingEquipment(1, List.of());

    /** As if the player had won the earlier levels, and had taken each boon in turn. */
    void raiseToLevel(Progress progress) {
        List<Boon> turns = List.of(Boon.values());
        for (int turn = 0; progress.level() < level; turn++) {
            progress.levelUp();
            progress.takeBoon(turns.get(turn % turns.size()));
        }
    }

    void addMissingWeapons(Progress progress) {
        Optional<CarriedWeapon> held = progress.arsenal().held();
        weapons.stream()
                .filter(type -> progress.arsenal().find(type.id()).isEmpty())
                .forEach(type -> progress.equip(type.create()));
        held.ifPresent(carried -> progress.arsenal().take(carried.weapon()));
    }
}
