package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.stats.Modifier;

/** {@code modify NAME MODIFIER [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
record Modify(Name name, Modifier modifier, Optional<Name> label) implements Statement {
    private static final List<String> MODIFIERS =
            Modifier.ALL.stream().map(Modifier::name).toList();

    static Modify parse(Line line) {
        return new Modify(line.creature(), Modifier.named(line.choice("modifier", MODIFIERS)), line.label());
    }

    @Override
    public void execute(Context context) {
        Creature creature = context.creature(name);
        context.allowance().requireRoom(context.workload().modifiersOf(creature), "modifiers", name.place());
        context.workload().addModifier(creature, name.place());
        int id = context.cast().enrol(Attachment.Sort.MODIFIER, modifier.name(), creature, label);
        context.world().broker().subscribe(id, creature.id(), modifier);
    }
}
