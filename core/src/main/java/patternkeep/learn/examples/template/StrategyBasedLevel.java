package patternkeep.learn.examples.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.function.Predicate;
import patternkeep.rules.Role;
import patternkeep.rules.levelscripts.LevelOutcome;

/** Strategy, for comparison: the step that varies is an object in a field, and not a method of a subclass. */
@Role(pattern = TEMPLATE_METHOD, as = "strategy's context")
final class StrategyBasedLevel {
    private Predicate<RoundBasedFight> goal = RoundBasedFight::enemyIsDead;

    void changeGoal(Predicate<RoundBasedFight> next) {
        goal = next;
    }

    LevelOutcome playRound(RoundBasedFight fight) {
        fight.tradeBlows();
        if (fight.heroIsDead()) {
            return LevelOutcome.LOST;
        }
        boolean won = goal.test(fight);
        return won ? LevelOutcome.WON : LevelOutcome.PLAYING;
    }
}
