package patternkeep.view.lessons.widgets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.LessonText.Span;

/** Breaks a paragraph into lines, and gives each piece of it a place. */
final class ParagraphLayout {
    private static final String NO_SPACES = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}。、，！？：；）」』]";
    /** A line may break at a space. Chinese and Japanese have none, and break before any letter. */
    private static final Pattern BREAKS =
            Pattern.compile("(?<=[ \\t\\n])|(?=[ \\t\\n])|(?<=" + NO_SPACES + ")(?=[\\p{L}（「『])");

    private final float maxWidth;
    private final ToDoubleFunction<Span> measure;
    private final List<Piece> pieces = new ArrayList<>();
    /** A word can have several styles, such as code followed by a comma. */
    private final List<Span> word = new ArrayList<>();

    private @Nullable Span space;
    private int line;
    private float x;
    private float widestWord;

    record Piece(Span span, int line, float x, float width) {}

    ParagraphLayout(List<Span> spans, float maxWidth, ToDoubleFunction<Span> measure) {
        this.maxWidth = maxWidth;
        this.measure = measure;
        withAddresses(spans).forEach(this::add);
        placeWord();
    }

    /** The learner sees where a link leads before clicking it. */
    private static List<Span> withAddresses(List<Span> spans) {
        List<Span> shown = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            shown.add(span);
            boolean endsLink = !span.link().isEmpty()
                    && (i + 1 == spans.size() || !spans.get(i + 1).link().equals(span.link()));
            if (endsLink && !span.text().equals(span.link())) {
                shown.addAll(List.of(Span.plain(" ("), new Span(Set.of(), span.link(), span.link()), Span.plain(")")));
            }
        }
        return shown;
    }

    private void add(Span span) {
        String[] parts = BREAKS.split(span.text(), -1);
        for (int i = 0; i < parts.length; i++) {
            if (i > 0 || parts[i].matches("\\s")) {
                placeWord();
            }
            if (parts[i].equals("\n")) {
                breakLine();
            } else if (parts[i].matches("\\s")) {
                space = span.withText(" ");
            } else if (!parts[i].isEmpty()) {
                word.add(span.withText(parts[i]));
            }
        }
    }

    private void placeWord() {
        if (word.isEmpty()) {
            return;
        }
        float width = (float) word.stream().mapToDouble(measure).sum();
        widestWord = Math.max(widestWord, width);
        if (x > 0 && x + (space == null ? 0 : widthOf(space)) + width > maxWidth) {
            breakLine();
        }
        if (x > 0 && space != null) {
            place(space);
        }
        space = null;
        word.forEach(width > maxWidth ? this::placeCut : this::place);
        word.clear();
    }

    /** Only a word that is wider than the whole line is cut. */
    private void placeCut(Span span) {
        StringBuilder fitting = new StringBuilder();
        float end = x;
        for (String letter :
                span.text().codePoints().mapToObj(Character::toString).toList()) {
            float width = widthOf(span.withText(letter));
            if (end > 0 && end + width > maxWidth) {
                place(span.withText(fitting.toString()));
                breakLine();
                fitting.setLength(0);
                end = 0;
            }
            fitting.append(letter);
            end += width;
        }
        place(span.withText(fitting.toString()));
    }

    private void place(Span span) {
        pieces.add(new Piece(span, line, x, widthOf(span)));
        x += widthOf(span);
    }

    private void breakLine() {
        line++;
        x = 0;
    }

    /** A space between words of code is as narrow as any other space. */
    private float widthOf(Span span) {
        return (float) measure.applyAsDouble(span.text().equals(" ") ? Span.plain(" ") : span);
    }

    List<Piece> pieces() {
        return pieces;
    }

    int lineCount() {
        return line + 1;
    }

    float widestWord() {
        return widestWord;
    }

    float widestLine() {
        return (float) pieces.stream()
                .mapToDouble(piece -> piece.x() + piece.width())
                .max()
                .orElse(0);
    }

    Optional<String> linkAt(int atLine, float atX) {
        return pieces.stream()
                .filter(piece -> piece.line() == atLine && atX >= piece.x() && atX < piece.x() + piece.width())
                .map(piece -> piece.span().link())
                .filter(link -> !link.isEmpty())
                .findFirst();
    }
}
