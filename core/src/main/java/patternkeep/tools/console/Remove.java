package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** {@code remove LABEL}: takes a shield, a modifier or an observer away, and frees its label. */
@Role(pattern = INTERPRETER, as = "statement")
record Remove(Name label) implements Statement {
    static Remove parse(Line line) {
        line.wish(Wish.LABEL);
        return new Remove(line.name("a label"));
    }

    @Override
    public void execute(Context context) {
        Attachment attachment = context.cast().attachment(label);
        Creature bearer = context.world().roster().get(attachment.bearer());
        Workload workload = context.workload();
        switch (attachment.sort()) {
            case SHIELD -> {
                workload.walkShields(bearer, label.place());
                bearer.chain().takeOff(attachment.id());
            }
            case MODIFIER -> {
                workload.walkModifiers(bearer, label.place());
                workload.dropModifier(bearer);
                context.world().broker().subscription(attachment.id()).close();
            }
            case OBSERVER -> {
                workload.walkObservers(bearer, label.place());
                bearer.watchers().detach(attachment.id());
            }
        }
        context.cast().release(label, attachment);
    }
}
