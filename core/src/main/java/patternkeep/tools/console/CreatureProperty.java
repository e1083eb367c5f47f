package patternkeep.tools.console;

import patternkeep.rules.Named;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Wand;
import patternkeep.rules.weapons.WeaponKind;

/** What a script can ask of any creature, alive or dead. */
enum CreatureProperty implements Named {
    HEALTH,
    ATTACK,
    DEFENSE,
    LEVEL,
    POINTS,
    X,
    Y,
    FATIGUE,
    CHARGE,
    STRONG,
    ALIVE,
    STANCE,
    SHIELDS,
    WEAPON,
    POWER,
    LASTSHOT,
    SHOTS;

    Value of(Creature creature) {
        return switch (this) {
            case HEALTH -> new Amount(creature.health());
            case ATTACK -> new Amount(creature.stats().attack());
            case DEFENSE -> new Amount(creature.stats().defense());
            case LEVEL -> new Amount(creature.progress().level());
            case POINTS -> new Amount((double) creature.progress().points());
            case X -> new Amount(creature.body().x());
            case Y -> new Amount(creature.body().y());
            case FATIGUE -> new Amount(creature.fighter().stamina().fatigue());
            case CHARGE -> new Amount(creature.fighter().stamina().charge());
            case STRONG -> new Truth(creature.fighter().stamina().strong());
            case ALIVE -> new Truth(creature.alive());
            case STANCE -> new Text(creature.fighter().stance().name());
            case SHIELDS -> new Amount(creature.chain().shields().size());
            case WEAPON -> new Text(heldWeapon(creature.arsenal()));
            case POWER -> new Amount(wandPower(creature.arsenal()));
            case LASTSHOT -> new Text(creature.trigger().lastMode());
            case SHOTS -> new Amount((double) creature.trigger().launched());
        };
    }

    boolean asksTheBroker() {
        return this == ATTACK || this == DEFENSE;
    }

    private static String heldWeapon(Arsenal arsenal) {
        return arsenal.held().map(holster -> holster.weapon().kind().id()).orElse(Vocabulary.NONE);
    }

    private static int wandPower(Arsenal arsenal) {
        return arsenal.find(WeaponKind.WAND)
                .map(holster -> ((Wand) holster.weapon()).power())
                .orElse(0);
    }
}
