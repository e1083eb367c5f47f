package patternkeep.lens.reflect;

import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.combat.Combat;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.CreatureStats;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.stats.StatBroker;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.WeaponTrigger;
import patternkeep.rules.world.World;

/** Every method of the rules that the lens recognises by name. Each stands for its overloads and overrides too. */
public enum ReflectedMethodName {
    RUNNER_ADVANCE("advance", LevelRunner.class),
    RUNNER_UPDATE_CHECKPOINTS("updateCheckpoints", LevelRunner.class),
    SCRIPT_IS_WON("isWon", LevelScript.class),
    SCRIPT_IS_LOST("isLost", LevelScript.class),
    RUNNER_RESUME("resume", LevelRunner.class),
    WORLD_SAVE("save", World.class),
    WORLD_SPAWN("spawn", World.class),
    COMBAT_STRIKE("strike", Combat.class),
    COMBAT_KILL_BY_FALL("killByFall", Combat.class),
    CHAIN_HIT("hit", DamageChain.class),
    CHAIN_WEAR("wear", DamageChain.class),
    CHAIN_START_POWER_PLAY("startPowerPlay", DamageChain.class),
    STATS_ATTACK("attack", CreatureStats.class),
    STATS_DEFENSE("defense", CreatureStats.class),
    BROKER_SUBSCRIBE("subscribe", StatBroker.class),
    TRIGGER_FIRE("fire", WeaponTrigger.class),
    COMMAND_EXECUTE("execute", Command.class),
    BRAIN_THINK("think", EnemyBrain.class),
    SUBJECT_ANNOUNCE("announce", Subject.class),
    PROGRESS_LEVEL_UP("levelUp", Progress.class),
    PROGRESS_EQUIP("equip", Progress.class);

    private final String methodName;
    private final Class<?> owner;

    ReflectedMethodName(String methodName, Class<?> owner) {
        this.methodName = methodName;
        this.owner = owner;
    }

    public Class<?> owner() {
        return owner;
    }

    public boolean matches(ReflectedClass type, String name) {
        return name.equals(methodName) && type.isSubtypeOf(owner);
    }

    /** Throws a {@link LinkageError} that names the class or the method, if the loader lacks one. */
    public void requireIn(ClassLoader loader) {
        ReflectedClass.of(ReflectedClass.load(owner.getName(), loader)).requireMethod(methodName);
    }
}
