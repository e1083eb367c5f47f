package patternkeep.learn.examples.observer;

import static patternkeep.rules.DesignPattern.OBSERVER;

import patternkeep.rules.Role;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** A value with a name. It announces an event only when the value really changes. */
@Role(pattern = OBSERVER, as = "subject")
final class ObservableProperty<T> {
    private final Subject<Change<T>> changes = new Subject<>();
    private final String name;
    private T value;

    /** A property-changed event. */
    record Change<T>(String name, T oldValue, T newValue) {}

    ObservableProperty(String name, T value) {
        this.name = name;
        this.value = value;
    }

    Subscription subscribe(Observer<Change<T>> observer) {
        return changes.subscribe(observer);
    }

    void set(T newValue) {
        // Use equals, not ==. Two objects can hold the same value.
        if (value.equals(newValue)) {
            return;
        }
        T oldValue = value;
        value = newValue;
        changes.announce(new Change<>(name, oldValue, newValue));
    }
}
