import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

public class ReportCard implements Iterable<Integer> {
    private final List<String> subjects;
    private final int[] marks;

    public ReportCard() {
        this(List.of("maths", "physics", "history"));
    }

    public ReportCard(List<String> subjects) {
        this.subjects = List.copyOf(subjects);
        this.marks = new int[subjects.size()];
    }

    public int mark(String subject) {
        return marks[indexOf(subject)];
    }

    public void setMark(String subject, int mark) {
        marks[indexOf(subject)] = mark;
    }

    @Override
    public Iterator<Integer> iterator() {
        return Arrays.stream(marks).iterator();
    }

    public int sum() {
        int sum = 0;
        for (int mark : this) {
            sum += mark;
        }
        return sum;
    }

    public int highest() {
        int highest = marks[0];
        for (int mark : this) {
            highest = Math.max(highest, mark);
        }
        return highest;
    }

    public double mean() {
        return (double) sum() / marks.length;
    }

    private int indexOf(String subject) {
        int index = subjects.indexOf(subject);
        if (index < 0) {
            throw new IllegalArgumentException(subject);
        }
        return index;
    }
}
