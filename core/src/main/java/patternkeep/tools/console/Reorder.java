package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.text.BadInput;

/** {@code reorder SHIELD PLACE}: place 1 is the one that a hit meets first. */
@Role(pattern = INTERPRETER, as = "statement")
record Reorder(Name label, Expression position) implements Statement {
    static Reorder parse(Line line) {
        line.wish(Wish.SHIELD);
        return new Reorder(line.name("the label of a shield"), line.expression());
    }

    @Override
    public void execute(Context context) {
        Attachment shield = context.cast().attachment(label);
        if (shield.sort() != Attachment.Sort.SHIELD) {
            throw new BadInput(label.place(), label.quoted() + " is no shield, and only shields can be reordered");
        }
        Creature wearer = context.world().roster().get(shield.bearer());
        int place = new Range("the place", 1, wearer.chain().shields().size()).whole(position, context);
        context.workload().walkShields(wearer, label.place());
        wearer.chain().move(shield.id(), place - 1);
    }
}
