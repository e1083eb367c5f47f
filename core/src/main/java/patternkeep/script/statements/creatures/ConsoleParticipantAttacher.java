package patternkeep.script.statements.creatures;

import java.util.Optional;
import patternkeep.io.BadInputException;
import patternkeep.registry.Participant;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.Behaviour;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.StillBehaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.HealthWrapper;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.effects.MovementObserver;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.levelscripts.LevelScript;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.stats.Modifier;
import patternkeep.rules.upgrades.UpgradeVisitor;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Weapon;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;

/** Gives a participant to a creature in the way of its family, within the script's limits. */
final class ConsoleParticipantAttacher {
    private final ScriptContext context;
    private final ScriptIdentifier name;
    private final Creature creature;
    private final Optional<ScriptIdentifier> label;

    ConsoleParticipantAttacher(ScriptContext context, ScriptIdentifier creatureName, Optional<ScriptIdentifier> label) {
        this.context = context;
        this.name = creatureName;
        this.creature = context.creature(creatureName);
        this.label = label;
    }

    void give(Participant participant) {
        if (participant instanceof Shield shield) {
            wear(shield);
        } else if (participant instanceof HealthWrapper wrapper) {
            wrap(wrapper);
        } else if (participant instanceof Modifier modifier) {
            subscribe(modifier);
        } else if (participant instanceof MovementObserver observer) {
            attach(observer);
        } else if (participant instanceof Behaviour behaviour) {
            addTo(brain().overrides(), CreatureAttachment.Type.BEHAVIOUR, behaviour);
        } else if (participant instanceof FireMode mode) {
            requirePlayer("only a player has a slot for a fire mode");
            addTo(creature.arsenal().primaryOverrides(), CreatureAttachment.Type.MODE, mode);
        } else if (participant instanceof Weapon weapon) {
            equip(weapon);
        } else if (participant instanceof LevelScript script) {
            requirePlayer("a level script is given to the player");
            addTo(context.world().scriptOverrides(), CreatureAttachment.Type.SCRIPT, script);
        } else {
            runOnce(participant);
        }
    }

    private void wear(Shield shield) {
        if (!creature.chain().hasRoom()) {
            throw ScriptLimits.exceeded(name.position(), DamageChain.MAX_SHIELDS, "shields on a creature");
        }
        context.quota().requireRoom(creature.chain().shieldCount(), "shields", name.position());
        context.workMeter().chargeShieldScan(creature, name.position());
        creature.chain().wear(register(CreatureAttachment.Type.SHIELD, shield), shield);
    }

    private void wrap(HealthWrapper wrapper) {
        context.quota().requireRoom(creature.chain().wrappers().size(), "wrappers", name.position());
        context.workMeter().chargeShieldScan(creature, name.position());
        creature.chain().addWrapper(register(CreatureAttachment.Type.WRAPPER, wrapper), wrapper);
    }

    private void subscribe(Modifier modifier) {
        context.quota().requireRoom(context.workMeter().modifierCount(creature), "modifiers", name.position());
        context.workMeter().chargeNewModifier(creature, name.position());
        context.world()
                .broker()
                .subscribe(register(CreatureAttachment.Type.MODIFIER, modifier), creature.id(), modifier);
    }

    private void attach(MovementObserver observer) {
        context.workMeter().chargeObserverScan(creature, name.position());
        context.quota().requireRoom(creature.movementObservers().count(), "observers", name.position());
        creature.movementObservers().attach(register(CreatureAttachment.Type.OBSERVER, observer), observer);
    }

    private void equip(Weapon weapon) {
        // The settings and saved commands know a weapon only by its name.
        if (!ParticipantRegistry.typeOf(weapon.getClass()).accepts()) {
            throw new IllegalArgumentException("a weapon also needs a constructor with no parameters");
        }
        creature.progress().applyEarlierUpgrades(weapon);
        creature.arsenal().takeWithId(register(CreatureAttachment.Type.WEAPON, weapon), weapon);
    }

    private <T extends Participant> void addTo(ParticipantsById<T> list, CreatureAttachment.Type type, T participant) {
        context.quota().requireRoom(list.entries().size(), type.id() + "s", name.position());
        list.add(register(type, participant), participant);
    }

    /** These leave nothing on the creature that could be removed. */
    private void runOnce(Participant participant) {
        label.ifPresent(given -> {
            throw new BadInputException(
                    given.position(),
                    participant.getClass().getSimpleName() + " acts once, so it takes no label; 'undo' takes it back");
        });
        if (participant instanceof Command command) {
            if (creature.alive()) {
                command.execute(creature);
            }
        } else if (participant instanceof UpgradeVisitor visitor) {
            creature.progress().accept(visitor);
        } else if (participant instanceof Stance stance) {
            creature.fighter().become(stance);
        } else {
            throw new IllegalArgumentException("it is not something that a creature can be given");
        }
    }

    private EnemyBrain brain() {
        requireEnemy();
        if (EnemyBrain.of(creature).isEmpty()) {
            creature.add(new EnemyBrain(new StillBehaviour(), creature.x()));
        }
        return EnemyBrain.of(creature).orElseThrow();
    }

    /** Unlike {@link #give}, this forgets the enemy's earlier behaviours, and moves its post to where it stands. */
    void replaceBrain(Behaviour behaviour) {
        requireEnemy();
        creature.add(new EnemyBrain(behaviour, creature.x()));
    }

    private void requireEnemy() {
        if (creature.kind() == CreatureKind.PLAYER) {
            throw new BadInputException(name.position(), name.quoted() + " is a player; only enemies take a behaviour");
        }
    }

    private void requirePlayer(String reason) {
        if (!context.world().roster().player().equals(Optional.of(creature))) {
            throw new BadInputException(name.position(), name.quoted() + " is not the player; " + reason);
        }
    }

    private int register(CreatureAttachment.Type type, Participant participant) {
        return context.names().registerAttachment(type, participant, creature, label);
    }
}
