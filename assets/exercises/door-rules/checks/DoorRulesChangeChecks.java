import java.util.List;
import java.util.Set;
import patternkeep.learn.checks.*;

public class DoorRulesChangeChecks {
    private static final String NEEDS = "the interface DoorCondition, and the"
            + " methods parse and define in DoorRules";

    @Check(value = "parse builds a tree that does not read the text again",
            needs = NEEDS)
    void tree(Checker check) {
        check.step("The judge called parse, and then isMet.");
        String item = check.pick("key", "gem", "map");
        String rule = item + " and not curse or crown";
        DoorCondition tree = new DoorRules().parse(rule);
        String done = "The judge parsed \"" + rule + "\" once. ";
        check.equal(done + "isMet for [" + item + "]",
                true, tree.isMet(Set.of(item)));
        check.equal(done + "isMet for [" + item + ", curse]",
                false, tree.isMet(Set.of(item, "curse")));
        List<Call> calls = check.callsDuring(() -> tree.isMet(Set.of(item)));
        for (Call call : calls) {
            check.isTrue(!List.of("parse", "allows").contains(call.method()),
                    done + "Then it called isMet, which called " + call.method()
                            + ". The tree must not read the text again.");
        }
        // The first call is the judge's own lambda.
        long parts = calls.stream()
                .skip(1)
                .filter(call -> call.method().equals("lambda")
                        || call.receiver() != null
                                && call.receiver() != call.caller()
                                && !(call.receiver() instanceof DoorRules))
                .count();
        check.isTrue(parts >= 4, done + "Then it called isMet for [" + item
                + "], and too few expressions ran. Make one object for each"
                + " word and each operator. Its isMet calls its parts.");
    }

    @Check(value = "A new word works anywhere in a rule", needs = NEEDS)
    void newWord(Checker check) {
        check.step("The judge defined a word, and used it in rules.");
        String word = check.pick("rich", "loaded", "ready");
        DoorRules rules = new DoorRules();
        rules.define(word, items -> items.size() >= 3);
        Set<String> few = Set.of("key");
        Set<String> many = Set.of("key", "gem", "map");
        for (Set<String> items : List.of(few, many)) {
            String done = "The judge defined " + word + " as at least three"
                    + " items. The items were " + items + ". allows for ";
            for (String start : List.of("", "not ", "key and ", "axe or ")) {
                boolean negated = start.equals("not ");
                check.equal(done + "\"" + start + word + "\"",
                        negated ? items.size() < 3 : items.size() >= 3,
                        rules.allows(start + word, items));
            }
        }
        check.equal(
                "A second DoorRules does not know " + word + ". The items were "
                        + many + ". allows for \"" + word + "\"",
                false, new DoorRules().allows(word, many));
    }

    @Check(value = "A later define does not change a tree", needs = NEEDS)
    void laterDefine(Checker check) {
        check.step("The judge defined one word twice, and called parse.");
        String word = check.pick("night", "rain", "moon");
        String rule = "key and " + word;
        DoorRules rules = new DoorRules();
        rules.define(word, items -> true);
        DoorCondition first = rules.parse(rule);
        rules.define(word, items -> false);
        String done = "The judge defined " + word + " as true, parsed \"" + rule
                + "\", and defined " + word + " as false. The items were"
                + " [key]. ";
        check.equal(done + "isMet of the old tree",
                true, first.isMet(Set.of("key")));
        check.equal(done + "isMet of a new tree",
                false, rules.parse(rule).isMet(Set.of("key")));
    }
}
