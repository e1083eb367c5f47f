package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Role;

/** Gets only as many messages as it has requested. It does not know who sends them. */
@Role(pattern = MEDIATOR, as = "colleague")
final class FlowMessageReader implements Flow.Subscriber<String> {
    private final String name;
    private final Consumer<String> output;
    private Flow.@Nullable Subscription subscription;

    FlowMessageReader(String name, Consumer<String> output) {
        this.name = name;
        this.output = output;
    }

    void request(int count) {
        output.accept(name + " requests " + count + ".");
        Objects.requireNonNull(subscription, "subscribe before you request").request(count);
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        subscription = given;
    }

    @Override
    public void onNext(String message) {
        output.accept(name + " gets " + message + ".");
    }

    @Override
    public void onError(Throwable error) {
        output.accept(name + " gets an error: " + error.getMessage());
    }

    @Override
    public void onComplete() {
        output.accept(name + " gets no more messages.");
    }
}
