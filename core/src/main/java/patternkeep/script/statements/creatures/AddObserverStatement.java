package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.physics.Zone;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** {@code watch NAME light|sound [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddObserverStatement(Identifier name, Haunting haunting, Optional<Identifier> label)
        implements Statement {
    private static final Zone LIGHT_TRIGGER = Zone.rightOf(10);
    private static final Zone SOUND_TRIGGER = Zone.above(0);

    public static AddObserverStatement parse(TokenReader tokens) {
        return new AddObserverStatement(
                tokens.readCreatureName(),
                tokens.readChoice("observer", new Haunting[] {Haunting.LIGHT, Haunting.SOUND}),
                tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        Creature subject = context.creature(name);
        Zone trigger = haunting == Haunting.LIGHT ? LIGHT_TRIGGER : SOUND_TRIGGER;
        context.workMeter().chargeObserverScan(subject, name.position());
        context.quota().requireRoom(subject.movementObservers().count(), "observers", name.position());
        int id = context.names().registerAttachment(CreatureAttachment.Type.OBSERVER, haunting.id(), subject, label);
        subject.movementObservers().attach(id, haunting, trigger);
    }
}
