import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import patternkeep.learn.checks.*;

public class DoorRulesBehaviourChecks {
    @Check("Rules give the same answers as before")
    void answers(Checker check) {
        // Some of these names contain "or", "and" or "not".
        List<String> names =
                check.shuffled(List.of("sword", "wand", "note", "key"));
        String x = names.get(0);
        String y = names.get(1);
        String z = names.get(2);
        for (int bits = 0; bits < 8; bits++) {
            Set<String> items = new TreeSet<>();
            for (int i = 0; i < 3; i++) {
                if ((bits >> i & 1) == 1) {
                    items.add(names.get(i));
                }
            }
            boolean a = items.contains(x);
            boolean b = items.contains(y);
            boolean c = items.contains(z);
            expect(check, x, items, a);
            expect(check, "not " + x, items, !a);
            expect(check, x + " and " + y + " and " + z, items, a && b && c);
            expect(check, x + " or " + y + " or " + z, items, a || b || c);
            expect(check, x + " or " + y + " and " + z, items, a || b && c);
            expect(check, "not " + x + " and " + y + " or not " + z, items,
                    !a && b || !c);
        }
    }

    private void expect(
            Checker check, String rule, Set<String> items, boolean allowed) {
        String done = "The rule was \"" + rule + "\", and the items were "
                + items + ".";
        check.step(done);
        check.equal(done + " allows",
                allowed, new DoorRules().allows(rule, items));
    }
}
