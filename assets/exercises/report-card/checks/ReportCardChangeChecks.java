import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import patternkeep.learn.checks.*;

public class ReportCardChangeChecks {
    private static final String NEEDS = "a constructor ReportCard(List<String>"
            + " subjects), and ReportCard implements Iterable<Integer>";

    private final List<Integer> marks = new ArrayList<>();

    @Check(value = "The iterator gives each mark in order", needs = NEEDS)
    void order(Checker check) {
        List<Integer> given = new ArrayList<>();
        for (int mark : newCard(check)) {
            given.add(mark);
        }
        check.equal("The marks that a for-each loop got", marks, given);
    }

    @Check(value = "Two iterators do not affect each other", needs = NEEDS)
    void twoIterators(Checker check) {
        ReportCard card = newCard(check);
        Iterator<Integer> a = card.iterator();
        int first = a.next();
        Iterator<Integer> b = card.iterator();
        check.equal("The marks are " + marks + ". The judge called a.next(),"
                        + " created b, and called b.next() and a.next(). Results",
                List.of(marks.get(0), marks.get(0), marks.get(1)),
                List.of(first, b.next(), a.next()));
    }

    @Check(value = "A new subject needs no edit", needs = NEEDS)
    void newSubjects(Checker check) {
        ReportCard card = newCard(check);
        int sum = 0;
        for (int mark : marks) {
            sum += mark;
        }
        int highest = Collections.max(marks);
        double mean = (double) sum / marks.size();
        String done = "The card has the marks " + marks + ". ";
        check.equal(done + "sum()", sum, card.sum());
        check.equal(done + "highest()", highest, card.highest());
        check.isTrue(Math.abs(card.mean() - mean) < 0.001, done
                + "mean(): expected " + mean + ", but got " + card.mean());
    }

    private ReportCard newCard(Checker check) {
        List<String> subjects = check.shuffled(List.of(
                "art", "biology", "maths", "music", "sport", "history"))
                .subList(0, check.randomInt(4, 6));
        check.step("The judge used a card with the subjects " + subjects + ".");
        ReportCard card = new ReportCard(new ArrayList<>(subjects));
        for (String subject : subjects) {
            int mark = marks.size() + 10 * check.randomInt(1, 9);
            marks.add(mark);
            card.setMark(subject, mark);
        }
        return card;
    }
}
