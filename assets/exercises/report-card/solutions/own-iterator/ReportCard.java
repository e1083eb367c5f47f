import java.util.*;

public class ReportCard implements Iterable<Integer> {
    private final Map<String, Integer> indexes = new HashMap<>();
    private final int[] marks;

    public ReportCard() {
        this(List.of("maths", "physics", "history"));
    }

    public ReportCard(List<String> subjects) {
        for (String subject : subjects) {
            indexes.put(subject, indexes.size());
        }
        marks = new int[indexes.size()];
    }

    public int mark(String subject) {
        if (!indexes.containsKey(subject)) {
            throw new IllegalArgumentException(subject);
        }
        return marks[indexes.get(subject)];
    }

    public void setMark(String subject, int mark) {
        if (!indexes.containsKey(subject)) {
            throw new IllegalArgumentException(subject);
        }
        marks[indexes.get(subject)] = mark;
    }

    @Override
    public Iterator<Integer> iterator() {
        return new Iterator<>() {
            private int position;

            public boolean hasNext() {
                return position < marks.length;
            }

            public Integer next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                return marks[position++];
            }
        };
    }

    public int sum() {
        return Arrays.stream(marks).sum();
    }

    public int highest() {
        return Arrays.stream(marks).max().getAsInt();
    }

    public double mean() {
        return sum() / (double) marks.length;
    }
}
