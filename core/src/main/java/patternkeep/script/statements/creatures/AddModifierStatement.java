package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import java.util.List;
import java.util.Optional;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.stats.Modifier;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** {@code modify NAME MODIFIER [as LABEL]}. */
@Role(pattern = INTERPRETER, as = "statement")
public record AddModifierStatement(Identifier name, Modifier modifier, Optional<Identifier> label)
        implements Statement {
    private static final List<String> MODIFIERS =
            Modifier.ALL.stream().map(Modifier::name).toList();

    public static AddModifierStatement parse(TokenReader tokens) {
        return new AddModifierStatement(
                tokens.readCreatureName(),
                Modifier.named(tokens.readChoice("modifier", MODIFIERS)),
                tokens.readOptionalLabel());
    }

    @Override
    public void execute(ScriptContext context) {
        Creature creature = context.creature(name);
        context.quota().requireRoom(context.workMeter().modifierCount(creature), "modifiers", name.position());
        context.workMeter().chargeNewModifier(creature, name.position());
        int id = context.names().registerAttachment(CreatureAttachment.Type.MODIFIER, modifier.name(), creature, label);
        context.world().broker().subscribe(id, creature.id(), modifier);
    }
}
