package patternkeep.view.editor.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.usercode.CodeProblem;

/** The compiler's problems in a document. Each mark moves with its text until the compiler answers again. */
public final class ProblemMarks {
    private final TextDocument document;
    private List<Mark> marks = List.of();

    /** A message about the text between two offsets. */
    public record Mark(int start, int end, String message) {}

    public ProblemMarks(TextDocument document) {
        this.document = document;
        document.addEditListener(edit -> marks = marks.stream()
                .map(mark -> new Mark(edit.moved(mark.start()), edit.moved(mark.end()), mark.message()))
                .toList());
    }

    public void set(List<CodeProblem> problems) {
        marks = problems.stream()
                .map(this::markOf)
                .sorted(Comparator.comparingInt(Mark::start))
                .toList();
    }

    /** A problem that covers several lines is marked only on the first. */
    private Mark markOf(CodeProblem problem) {
        IndexedText text = document.content();
        int start = text.offsetOfPosition(
                problem.position().line(), problem.position().column());
        int end = Math.min(start + Math.max(1, problem.length()), text.lineEnd(text.lineOf(start)));
        return new Mark(start, end, problem.message());
    }

    /** From the top of the text to the bottom. */
    public List<Mark> all() {
        return marks;
    }

    /** The mark at the offset, or else the first one on its line. */
    public Optional<Mark> near(int offset) {
        IndexedText text = document.content();
        return marks.stream()
                .filter(mark -> text.lineOf(mark.start()) == text.lineOf(offset))
                .min(Comparator.comparing(mark -> offset < mark.start() || offset > mark.end()));
    }

    /** The first mark after the offset. After the last one comes the first. */
    public Optional<Mark> after(int offset) {
        return marks.stream()
                .filter(mark -> mark.start() > offset)
                .findFirst()
                .or(() -> marks.stream().findFirst());
    }
}
