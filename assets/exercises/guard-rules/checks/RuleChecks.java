import java.util.*;
import java.util.function.Predicate;
import patternkeep.learn.checks.*;

public class RuleChecks {
    /** A tree, with its text and the answer that it must give. */
    record Sample(RuleNode tree, String text, Predicate<Set<String>> answer) {}

    private static final List<String> NAMES = List.of("hurt", "near", "dark", "alone");

    private final List<String> asked = new ArrayList<>();

    @Check("A fact is true if it is in the set")
    void fact(Checker check) {
        expectForAllFacts(check, fact(check.pick("hurt", "near", "dark", "alone")));
        check.equal(
                "The rule was hurt, and the facts were [unhurt]. The answer",
                false,
                new FactNode("hurt").interpret(Set.of("unhurt")));
    }

    @Check("NotNode, AndNode and OrNode give the right answers")
    void operators(Checker check) {
        List<String> names = check.shuffled(NAMES);
        expectForAllFacts(check, not(fact(names.get(0))));
        expectForAllFacts(check, and(fact(names.get(0)), fact(names.get(1))));
        expectForAllFacts(check, or(fact(names.get(0)), fact(names.get(1))));
    }

    @Check("A deep tree works again with other facts")
    void deepTree(Checker check) {
        List<Sample> facts = new ArrayList<>();
        for (String name : check.shuffled(NAMES)) {
            facts.add(fact(name));
        }
        expectForAllFacts(check, not(not(facts.get(0))));
        expectForAllFacts(check, not(and(or(facts.get(0), facts.get(1)), or(not(facts.get(2)), facts.get(3)))));
        expectForAllFacts(check, or(and(facts.get(0), not(facts.get(1))), and(facts.get(2), facts.get(3))));
    }

    @Check("The right side is asked only when it is needed")
    void order(Checker check) {
        for (boolean left : check.shuffled(List.of(true, false))) {
            boolean right = check.pick(true, false);
            String sides = " had a left side that is " + left + ", and a right side that is " + right;
            RuleNode and = new AndNode(part("left", left), part("right", right));
            expectAsked(check, "An AndNode" + sides, and, left && right, left);
            RuleNode or = new OrNode(part("left", left), part("right", right));
            expectAsked(check, "An OrNode" + sides, or, left || right, !left);
        }
    }

    @Check("A guard keeps its rule after a save and restore")
    void savedGame(Checker check) {
        String rule = check.pick("hurt and not near", "near or hurt and not near");
        Sandbox game = check.newSandbox();
        game.run("spawn player hero", "spawn archer guard x=8", "use guard RuleGuard \"" + rule + "\"", "tick 45");
        String what = "An archer far from the player had the rule '" + rule + "'";
        check.equal(what + ". It was not hurt. Arrows shot", 0, game.whole("guard.shots"));
        game.saveAndRestore();
        game.run("hit guard 1", "tick 45");
        check.equal(what + ". After a save and restore, it was hurt. Arrows shot", 1, game.whole("guard.shots"));
    }

    private RuleNode part(String side, boolean value) {
        return facts -> {
            asked.add(side);
            return value;
        };
    }

    private void expectAsked(Checker check, String what, RuleNode node, boolean answer, boolean needsRight) {
        asked.clear();
        check.step(what);
        boolean actual = node.interpret(new HashSet<>());
        check.equal(what + ". Sides asked", needsRight ? List.of("left", "right") : List.of("left"), asked);
        check.equal(what + ". The answer", answer, actual);
    }

    private void expectForAllFacts(Checker check, Sample sample) {
        for (int bits = 0; bits < 1 << NAMES.size(); bits++) {
            Set<String> facts = new LinkedHashSet<>();
            for (int i = 0; i < NAMES.size(); i++) {
                if ((bits >> i & 1) == 1) {
                    facts.add(NAMES.get(i));
                }
            }
            String what = "The rule was " + sample.text() + ", and the facts were " + facts;
            Set<String> given = new LinkedHashSet<>(facts);
            check.step(what);
            check.equal(what + ". The answer", sample.answer().test(facts), sample.tree().interpret(given));
            check.equal(what + ". The facts after interpret", facts, given);
        }
    }

    private Sample fact(String name) {
        return new Sample(new FactNode(name), name, facts -> facts.contains(name));
    }

    private Sample not(Sample operand) {
        return new Sample(new NotNode(operand.tree()), "(not " + operand.text() + ")", operand.answer().negate());
    }

    private Sample and(Sample left, Sample right) {
        String text = "(" + left.text() + " and " + right.text() + ")";
        return new Sample(new AndNode(left.tree(), right.tree()), text, left.answer().and(right.answer()));
    }

    private Sample or(Sample left, Sample right) {
        String text = "(" + left.text() + " or " + right.text() + ")";
        return new Sample(new OrNode(left.tree(), right.tree()), text, left.answer().or(right.answer()));
    }
}
