package patternkeep.script.expressions;

import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.Wand;
import patternkeep.script.syntax.ScriptUnquotedNames;
import patternkeep.script.values.BooleanValue;
import patternkeep.script.values.NumberValue;
import patternkeep.script.values.ScriptValue;
import patternkeep.script.values.StringValue;

/** The properties that a script can read from any creature, alive or dead. */
public enum CreatureProperty implements HasTextId {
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

    ScriptValue readFrom(Creature creature) {
        return switch (this) {
            case HEALTH -> new NumberValue(creature.health());
            case ATTACK -> new NumberValue(creature.stats().attack());
            case DEFENSE -> new NumberValue(creature.stats().defense());
            case LEVEL -> new NumberValue(creature.progress().level());
            case POINTS -> new NumberValue((double) creature.progress().points());
            case X -> new NumberValue(creature.body().x());
            case Y -> new NumberValue(creature.body().y());
            case FATIGUE -> new NumberValue(creature.fighter().stamina().fatigue());
            case CHARGE -> new NumberValue(creature.fighter().stamina().charge());
            case STRONG -> new BooleanValue(creature.fighter().stamina().isStrong());
            case ALIVE -> new BooleanValue(creature.alive());
            case STANCE -> new StringValue(creature.fighter().stance().name());
            case SHIELDS -> new NumberValue(creature.chain().shields().size());
            case WEAPON -> new StringValue(heldWeapon(creature.arsenal()));
            case POWER -> new NumberValue(wandPower(creature.arsenal()));
            case LASTSHOT -> new StringValue(creature.trigger().lastMode());
            case SHOTS -> new NumberValue((double) creature.trigger().launchedCount());
        };
    }

    boolean dependsOnModifiers() {
        return this == ATTACK || this == DEFENSE;
    }

    private static String heldWeapon(Arsenal arsenal) {
        return arsenal.held().map(carried -> carried.weapon().name()).orElse(ScriptUnquotedNames.NONE);
    }

    private static int wandPower(Arsenal arsenal) {
        return arsenal.find("wand")
                .map(carried -> ((Wand) carried.weapon()).power())
                .orElse(0);
    }
}
