import patternkeep.learn.checks.*;

public class ReportCardBehaviourChecks {
    @Check("The three subjects work as before")
    void threeSubjects(Checker check) {
        int maths = check.randomInt(1, 100);
        int physics = check.randomInt(1, 100);
        int history = check.randomInt(1, 100);
        String done = "The judge set the marks " + maths + ", " + physics
                + " and " + history + ". ";
        check.step(done);
        ReportCard card = new ReportCard();
        card.setMark("maths", maths);
        card.setMark("physics", physics);
        card.setMark("history", history);
        int sum = maths + physics + history;
        check.equal(done + "mark(\"physics\")", physics, card.mark("physics"));
        check.equal(done + "sum()", sum, card.sum());
        check.equal(done + "highest()",
                Math.max(maths, Math.max(physics, history)), card.highest());
        check.isTrue(Math.abs(card.mean() - sum / 3.0) < 0.001, done
                + "mean(): expected " + sum / 3.0 + ", but got " + card.mean());
        check.equal("sum() of a second, new card", 0, new ReportCard().sum());
    }

    @Check("An unknown subject is refused")
    void unknownSubject(Checker check) {
        ReportCard card = new ReportCard();
        check.expectThrows("mark(\"dance\")", IllegalArgumentException.class,
                () -> card.mark("dance"));
        check.expectThrows("setMark(\"dance\", 5)",
                IllegalArgumentException.class, () -> card.setMark("dance", 5));
    }
}
