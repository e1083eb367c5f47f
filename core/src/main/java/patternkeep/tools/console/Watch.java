package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.physics.Zone;

/** {@code watch NAME light|sound [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
record Watch(Name name, Haunting haunting, Optional<Name> label) implements Statement {
    private static final Zone LIGHT_TRIGGER = Zone.rightOf(10);
    private static final Zone SOUND_TRIGGER = Zone.above(0);

    static Watch parse(Line line) {
        return new Watch(
                line.creature(),
                line.choice("observer", new Haunting[] {Haunting.LIGHT, Haunting.SOUND}),
                line.label());
    }

    @Override
    public void execute(Context context) {
        Creature subject = context.creature(name);
        Zone trigger = haunting == Haunting.LIGHT ? LIGHT_TRIGGER : SOUND_TRIGGER;
        context.workload().walkObservers(subject, name.place());
        context.allowance().requireRoom(subject.watchers().count(), "observers", name.place());
        int id = context.cast().enrol(Attachment.Sort.OBSERVER, haunting.id(), subject, label);
        subject.watchers().attach(id, haunting, trigger);
    }
}
