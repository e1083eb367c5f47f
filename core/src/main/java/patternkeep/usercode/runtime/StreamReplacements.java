package patternkeep.usercode.runtime;

import java.util.Spliterator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A user's code calls these in place of the JDK's methods that start a stream of any length. They charge for it. */
public final class StreamReplacements {
    private StreamReplacements() {}

    public static IntStream range(int from, int to) {
        return IntStream.range(from, to).filter(item -> chargeItem());
    }

    public static IntStream rangeClosed(int from, int to) {
        return IntStream.rangeClosed(from, to).filter(item -> chargeItem());
    }

    public static LongStream range(long from, long to) {
        return LongStream.range(from, to).filter(item -> chargeItem());
    }

    public static LongStream rangeClosed(long from, long to) {
        return LongStream.rangeClosed(from, to).filter(item -> chargeItem());
    }

    /** A filter, and not {@code peek}: a stream of known size would make an array of that size before any item. */
    private static boolean chargeItem() {
        StepMeter.chargeItems(1);
        return true;
    }

    public static IntStream iterate(int first, IntUnaryOperator next) {
        return IntStream.iterate(first, next).peek(item -> StepMeter.repeatLoop());
    }

    public static <T> Stream<T> iterate(T first, UnaryOperator<T> next) {
        return Stream.iterate(first, next).peek(item -> StepMeter.repeatLoop());
    }

    public static <T> Stream<T> iterate(T first, Predicate<T> goOn, UnaryOperator<T> next) {
        return Stream.iterate(first, goOn, next).peek(item -> StepMeter.repeatLoop());
    }

    public static <T> Stream<T> generate(Supplier<T> next) {
        return Stream.generate(next).peek(item -> StepMeter.repeatLoop());
    }

    /** It is counted like a lambda of the user's, because {@code andThen} can join any number of them. */
    public static <T> Function<T, T> identity() {
        return value -> {
            StepMeter.repeatLoop();
            return value;
        };
    }

    /** The stream is never parallel. */
    public static <T> Stream<T> stream(Spliterator<T> items, boolean parallel) {
        return StreamSupport.stream(items, false).peek(item -> StepMeter.repeatLoop());
    }
}
