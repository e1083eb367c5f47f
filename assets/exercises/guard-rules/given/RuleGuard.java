import java.util.*;
import patternkeep.rules.behaviour.*;

/** Stands still, and attacks while its rule is true. */
public class RuleGuard implements Behaviour {
    private final RuleNode rule;

    public RuleGuard(String text) {
        rule = RuleParser.parse(text);
    }

    @Override
    public void act(Enemy self) {
        Set<String> facts = new HashSet<>();
        if (self.health() < self.maxHealth()) {
            facts.add("hurt");
        }
        if (self.tilesToPlayer() < 4) {
            facts.add("near");
        }
        self.facePlayer();
        if (rule.interpret(facts)) {
            self.attack();
        }
    }
}
