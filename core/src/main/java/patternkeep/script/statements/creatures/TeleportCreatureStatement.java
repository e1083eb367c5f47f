package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Body;
import patternkeep.script.expressions.ArgumentRange;
import patternkeep.script.expressions.Expression;
import patternkeep.script.expressions.ExpressionParser;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.TokenReader;

/** {@code move NAME DX DY}: moves a creature at once, by a distance in tiles. */
@Role(pattern = INTERPRETER, as = "statement")
public record TeleportCreatureStatement(ScriptIdentifier name, Expression deltaX, Expression deltaY)
        implements Statement {
    private static final ArgumentRange X = ArgumentRange.coordinate("x after the move");
    private static final ArgumentRange Y = ArgumentRange.coordinate("y after the move");

    public static TeleportCreatureStatement parse(TokenReader tokens) {
        return new TeleportCreatureStatement(
                tokens.readCreatureName(), ExpressionParser.parseArgument(tokens), ExpressionParser.parse(tokens));
    }

    @Override
    public void execute(ScriptContext context) {
        Creature creature = context.creature(name);
        double dx = deltaX.evaluateNumber(context);
        double dy = deltaY.evaluateNumber(context);
        X.require(creature.body().x() + dx, deltaX.position());
        Y.require(creature.body().y() + dy, deltaY.position());
        Body body = creature.body();
        Body moved = new Body(body.halfWidth() * 2, body.height(), body.x() + dx, body.y() + dy);
        ConsolePlacementChecker.requireFreeSpace(context.world(), moved, deltaX.position());
        context.workMeter().chargeObserverScan(creature, name.position());
        creature.moveBy(dx, dy);
    }
}
