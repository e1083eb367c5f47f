package patternkeep.learn.examples.template;

import java.util.function.BooleanSupplier;
import patternkeep.rules.levelscripts.LevelOutcome;

/** The template as a function, with the step that varies as an argument. */
final class LambdaTemplate {
    private LambdaTemplate() {}

    static LevelOutcome duel(RoundBasedFight fight) {
        return play(fight, () -> fight.enemyIsDead());
    }

    static LevelOutcome play(RoundBasedFight fight, BooleanSupplier isWon) {
        do {
            fight.tradeBlows();
        } while (!fight.heroIsDead() && !isWon.getAsBoolean());
        return fight.heroIsDead() ? LevelOutcome.LOST : LevelOutcome.WON;
    }
}
