package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;

/** {@code remove LABEL}: takes a shield, a modifier or an observer away, and frees its label. */
@Role(pattern = INTERPRETER, as = "statement")
record Remove(Name label) implements Statement {
    @Override
    public void execute(Context context) {
        Attachment attachment = context.labels().get(label);
        Creature bearer = context.world().roster().get(attachment.bearer());
        Workload workload = context.workload();
        switch (attachment.sort()) {
            case SHIELD -> {
                workload.walkShields(bearer, label.place());
                bearer.chain().takeOff(attachment.id());
            }
            case MODIFIER -> {
                workload.walkModifiers(bearer, label.place());
                workload.countModifier(bearer, -1);
                context.world().broker().subscription(attachment.id()).close();
            }
            case OBSERVER -> {
                workload.walkObservers(bearer, label.place());
                bearer.watchers().detach(attachment.id());
            }
        }
        context.labels().forget(label);
    }
}
