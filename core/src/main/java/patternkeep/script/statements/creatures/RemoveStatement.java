package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.runtime.CreatureAttachment;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.ScriptWorkMeter;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ExpectedWord;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code remove LABEL}: removes a shield, a modifier or another participant. The label can then be used again. */
@Role(pattern = INTERPRETER, as = "statement")
public record RemoveStatement(ScriptIdentifier label) implements Statement {
    public static RemoveStatement parse(TokenReader tokens) {

        return new RemoveStatement(tokens.readName(ExpectedWord.LABEL, "a label"));
    }

    @Override
    public void execute(ScriptContext context) {
        CreatureAttachment attachment = context.names().attachment(label);
        Creature bearer = context.world().roster().get(attachment.bearer());
        ScriptWorkMeter workMeter = context.workMeter();
        switch (attachment.type()) {
            case SHIELD -> {
                workMeter.chargeShieldScan(bearer, label.position());
                bearer.chain().takeOff(attachment.id());
            }
            case MODIFIER -> {
                workMeter.chargeModifierScan(bearer, label.position());
                workMeter.countRemovedModifier(bearer);
                context.world().broker().subscription(attachment.id()).close();
            }
            case OBSERVER -> {
                workMeter.chargeObserverScan(bearer, label.position());
                bearer.movementObservers().detach(attachment.id());
            }
            case WRAPPER -> bearer.chain().removeWrapper(attachment.id());
            case MODE -> bearer.arsenal().primaryOverrides().remove(attachment.id());
            case WEAPON -> bearer.dropWeapon(attachment.id());
            case BEHAVIOUR ->
                EnemyBrain.of(bearer).ifPresent(brain -> brain.overrides().remove(attachment.id()));
            case SCRIPT -> context.world().scriptOverrides().remove(attachment.id());
        }
        context.names().releaseLabel(label, attachment);
    }
}
