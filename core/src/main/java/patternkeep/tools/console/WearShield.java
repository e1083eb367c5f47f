package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.tools.text.BadInput;

/** {@code shield NAME PERCENT [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
record WearShield(Name name, Expression percent, Optional<Name> label) implements Statement {
    private static final Range PERCENT = new Range("a percentage", 0, 100);

    static WearShield parse(Line line) {
        return new WearShield(line.creature(), line.expression(), line.label());
    }

    @Override
    public void execute(Context context) {
        Creature wearer = context.creature(name);
        Percent share = new Percent(PERCENT.whole(percent, context));
        if (!wearer.chain().hasRoom()) {
            throw new BadInput(name.place(), Limits.beyond(DamageChain.MOST_SHIELDS, "shields on a creature"));
        }
        context.allowance().requireRoom(wearer.chain().shields().size(), "shields", name.place());
        context.workload().walkShields(wearer, name.place());
        int id = context.cast().enrol(Attachment.Sort.SHIELD, share.value() + "%", wearer, label);
        wearer.chain().wear(new PercentShield(id, share));
    }
}
