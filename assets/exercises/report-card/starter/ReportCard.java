public class ReportCard {
    private int maths;
    private int physics;
    private int history;

    public int mark(String subject) {
        return switch (subject) {
            case "maths" -> maths;
            case "physics" -> physics;
            case "history" -> history;
            default -> throw new IllegalArgumentException(subject);
        };
    }

    public void setMark(String subject, int mark) {
        switch (subject) {
            case "maths" -> maths = mark;
            case "physics" -> physics = mark;
            case "history" -> history = mark;
            default -> throw new IllegalArgumentException(subject);
        }
    }

    public int sum() {
        return maths + physics + history;
    }

    public int highest() {
        return Math.max(maths, Math.max(physics, history));
    }

    public double mean() {
        return sum() / 3.0;
    }
}
