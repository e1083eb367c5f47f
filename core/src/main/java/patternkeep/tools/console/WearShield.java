package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.DamageChain;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.tools.text.BadInput;

/** {@code shield NAME N [KIND] [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
record WearShield(Name name, Expression strength, ShieldKind kind, Optional<Name> label) implements Statement {
    private static final Range PERCENT = new Range("a percentage", 0, 100);
    private static final Range POINTS = Range.from(1, "a shield's points");

    static WearShield parse(Line line) {
        Name name = line.creature();
        Expression strength = line.expression();
        line.offer(List.of("as"));
        ShieldKind kind = Arrays.stream(ShieldKind.values())
                .filter(each -> line.skip(each.id()))
                .findFirst()
                .orElse(ShieldKind.PERCENT);
        return new WearShield(name, strength, kind, line.label());
    }

    @Override
    public void execute(Context context) {
        Creature wearer = context.creature(name);
        ShieldDesign design = new ShieldDesign(kind, (kind.keepsAShare() ? PERCENT : POINTS).whole(strength, context));
        if (!wearer.chain().hasRoom()) {
            throw new BadInput(name.place(), Limits.beyond(DamageChain.MOST_SHIELDS, "shields on a creature"));
        }
        context.allowance().requireRoom(wearer.chain().shields().size(), "shields", name.place());
        context.workload().walkShields(wearer, name.place());
        int id = context.cast().enrol(Attachment.Sort.SHIELD, design.forge(0).label(), wearer, label);
        wearer.chain().wear(design.forge(id));
    }
}
