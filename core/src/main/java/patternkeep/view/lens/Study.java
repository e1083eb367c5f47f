package patternkeep.view.lens;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Ticks;
import patternkeep.tools.lens.Review;
import patternkeep.tools.lens.marks.Mark;

/** One opening of the lens: the marks of the past and the chosen one. A worker finds them, so no frame waits. */
final class Study {
    private final Review review;
    private final Executor worker;
    /** What the worker has found, for the game's thread to take in. */
    private final Queue<Runnable> answers = new ConcurrentLinkedQueue<>();

    private List<Mark> marks = List.of();
    private List<Mark> shown = List.of();
    private Filter filter = Filter.HIGHLIGHTS;
    private volatile @Nullable Mark chosen;
    private @Nullable Exhibit exhibit;
    private Optional<String> fault = Optional.empty();
    private boolean listed;

    /** Opens on {@code first}, or else on the latest mark that matters. */
    Study(Review review, Executor worker, Optional<Mark> first) {
        this(review, worker, any -> first);
    }

    /** {@code finder} runs on the worker. */
    Study(Review review, Executor worker, Function<Review, Optional<Mark>> finder) {
        this.review = review;
        this.worker = worker;
        ask(
                () -> finder.apply(review).or(review::latest).map(mark -> Exhibit.of(review, mark)),
                found -> found.ifPresent(this::openOn));
        ask(review::marks, all -> {
            listed = true;
            list(all);
        });
    }

    private <T> void ask(Supplier<T> question, Consumer<T> then) {
        worker.execute(() -> {
            try {
                T answer = question.get();
                answers.add(() -> then.accept(answer));
            } catch (RuntimeException | LinkageError broken) {
                // A class that a learner is working on must not take the game down with it.
                answers.add(() -> fault = Optional.of(broken.toString()));
            }
        });
    }

    /** Takes in what the worker has found, and says whether there was anything. */
    boolean catchUp() {
        boolean news = false;
        for (Runnable answer = answers.poll(); answer != null; answer = answers.poll()) {
            answer.run();
            news = true;
        }
        return news;
    }

    private void openOn(Exhibit first) {
        exhibit = first;
        chosen = first.mark();
        filter = filter.passes(first.mark()) ? filter : Filter.EVERYTHING;
        list(List.of(first.mark()));
    }

    private void list(List<Mark> all) {
        marks = all;
        shown = all.stream().filter(filter::passes).toList();
    }

    void choose(Mark mark) {
        chosen = mark;
        // A held key passes many marks. Only the one that it stops on is worth tracing.
        ask(
                () -> mark.equals(chosen) ? Optional.of(Exhibit.of(review, mark)) : Optional.<Exhibit>empty(),
                found -> found.ifPresent(traced -> {
                    exhibit = traced;
                    fault = Optional.empty();
                }));
    }

    /** To the mark before, for -1, or after, for 1. */
    void turn(int direction) {
        int next = chosenIndex() + direction;
        if (next >= 0 && next < shown.size()) {
            choose(shown.get(next));
        }
    }

    /** Moves on to the latest mark that passes, unless the chosen one does. */
    void filter(Filter wanted) {
        filter = wanted;
        list(marks);
        if (chosenIndex() < 0 && !shown.isEmpty()) {
            choose(shown.get(shown.size() - 1));
        }
    }

    Filter filter() {
        return filter;
    }

    long count(Filter other) {
        return marks.stream().filter(other::passes).count();
    }

    /** Those that pass the filter, the oldest first. */
    List<Mark> shown() {
        return shown;
    }

    /** Among those shown, or -1. */
    int chosenIndex() {
        Mark mark = chosen;
        return mark == null ? -1 : shown.indexOf(mark);
    }

    Optional<Exhibit> exhibit() {
        return Optional.ofNullable(exhibit);
    }

    /** Whether the whole past has been searched. */
    boolean isListed() {
        return listed;
    }

    Optional<String> fault() {
        return fault;
    }

    Review review() {
        return review;
    }

    /** How long before the lens opened, such as "0.4 s". */
    String age(int step) {
        return String.format(Locale.ROOT, "%.1f s", (review.endStep() - 1 - step) / (double) Ticks.PER_SECOND);
    }
}
