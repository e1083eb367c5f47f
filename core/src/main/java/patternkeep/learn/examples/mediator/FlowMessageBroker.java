package patternkeep.learn.examples.mediator;

import static patternkeep.rules.DesignPattern.MEDIATOR;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Flow;
import java.util.concurrent.SubmissionPublisher;
import patternkeep.rules.Role;

/** Passes each message to the readers of its topic. */
@Role(pattern = MEDIATOR, as = "mediator")
final class FlowMessageBroker {
    private final Map<String, SubmissionPublisher<String>> topics = new HashMap<>();

    void subscribe(String topic, Flow.Subscriber<String> reader) {
        publisherOf(topic).subscribe(reader);
    }

    void publish(String topic, String message) {
        publisherOf(topic).submit(message);
    }

    private SubmissionPublisher<String> publisherOf(String topic) {
        // Runnable::run calls the readers on this thread.
        return topics.computeIfAbsent(topic, key -> new SubmissionPublisher<>(Runnable::run, Flow.defaultBufferSize()));
    }
}
