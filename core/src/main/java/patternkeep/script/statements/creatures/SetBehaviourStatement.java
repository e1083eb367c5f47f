package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.io.BadInputException;
import patternkeep.rules.Role;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.Identifier;
import patternkeep.script.syntax.TokenReader;

/** {@code behave NAME BEHAVIOUR}: gives an enemy a brain, with its post where it stands. */
@Role(pattern = INTERPRETER, as = "statement")
public record SetBehaviourStatement(Identifier name, Tactic tactic) implements Statement {
    public static SetBehaviourStatement parse(TokenReader tokens) {
        return new SetBehaviourStatement(tokens.readCreatureName(), tokens.readChoice("behaviour", Tactic.values()));
    }

    @Override
    public void execute(ScriptContext context) {
        Creature enemy = context.creature(name);
        if (enemy.kind() == CreatureKind.PLAYER) {
            throw new BadInputException(name.position(), name.quoted() + " is a player; only enemies take a behaviour");
        }
        enemy.add(new EnemyBrain(tactic, enemy.body().x()));
    }
}
