package patternkeep.school.template;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import java.util.function.Predicate;
import patternkeep.rules.Role;
import patternkeep.rules.world.Outcome;

/** Strategy, for comparison: the step that varies is an object in a field, and not a method of a subclass. */
@Role(pattern = TEMPLATE_METHOD, as = "strategy's context")
final class Referee {
    private Predicate<Brawl> goal = Brawl::foeIsDead;

    void changeGoal(Predicate<Brawl> next) {
        goal = next;
    }

    Outcome playRound(Brawl brawl) {
        brawl.tradeBlows();
        if (brawl.youAreDead()) {
            return Outcome.LOST;
        }
        boolean won = goal.test(brawl);
        return won ? Outcome.WON : Outcome.PLAYING;
    }
}
