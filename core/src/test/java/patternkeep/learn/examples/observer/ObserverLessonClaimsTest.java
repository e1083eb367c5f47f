package patternkeep.learn.examples.observer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import java.beans.PropertyChangeSupport;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import patternkeep.learn.examples.DrillRunner;
import patternkeep.rules.Subscription;
import patternkeep.rules.effects.Observer;
import patternkeep.rules.effects.Subject;

/** Runs what the lesson says about Java and libGDX. */
class ObserverLessonClaimsTest {
    private final List<String> heard = new ArrayList<>();
    private final Subject<String> subject = new Subject<>();
    private final Observer<String> broken = event -> {
        throw new IllegalStateException();
    };

    @Test
    void anArrayListOfTwoSkipsTheSecondWhenTheFirstLeaves() {
        announceWhileTheTrapLeaves(new ArrayList<>(List.of("trap", "bell")));

        assertThat(heard).containsExactly("trap");
    }

    @Test
    void aLongerArrayListThrowsWhenTheFirstLeaves() {
        assertThatThrownBy(() -> announceWhileTheTrapLeaves(new ArrayList<>(List.of("trap", "bell", "door"))))
                .isInstanceOf(ConcurrentModificationException.class);
    }

    @Test
    void aCopyOnWriteArrayListSkipsNobody() {
        announceWhileTheTrapLeaves(new CopyOnWriteArrayList<>(List.of("trap", "bell")));

        assertThat(heard).containsExactly("trap", "bell");
    }

    @Test
    void anObserverThatThrowsStopsTheLaterObservers() {
        subject.subscribe(event -> heard.add("A"));
        subject.subscribe(broken);
        subject.subscribe(event -> heard.add("C"));

        assertThatThrownBy(() -> subject.announce("event")).isInstanceOf(IllegalStateException.class);
        assertThat(heard).containsExactly("A");
    }

    @Test
    void aMethodReferenceOrLambdaThatIsWrittenAgainIsAnotherObject() {
        List<Observer<String>> observers = new ArrayList<>();
        observers.add(heard::add);
        observers.add(event -> heard.add(event));
        Observer<String> reference = heard::add;
        Observer<String> lambda = event -> heard.add(event);

        assertThat(observers).doesNotContain(reference).doesNotContain(lambda);
    }

    @Test
    @SuppressWarnings("try") // The subscription exists only to be closed.
    void aTryStatementClosesItsSubscriptionAfterAnException() {
        assertThatThrownBy(() -> {
                    try (Subscription unused = subject.subscribe(broken)) {
                        subject.announce("event");
                    }
                })
                .isInstanceOf(IllegalStateException.class);
        assertThat(subject.hasObservers()).isFalse();
    }

    @Test
    void propertyChangeSupportAndActorCallTheirListeners() {
        PropertyChangeSupport support = new PropertyChangeSupport(this);
        support.addPropertyChangeListener(change -> heard.add(change.getPropertyName()));
        Actor actor = new Actor();
        actor.addListener(event -> heard.add("actor"));

        support.firePropertyChange("volume", 5, 7);
        actor.fire(new Event());

        assertThat(heard).containsExactly("volume", "actor");
    }

    @Test
    void observableIsDeprecatedSinceJava9() throws ClassNotFoundException {
        assertThat(Class.forName("java.util.Observable").getAnnotation(Deprecated.class))
                .extracting(Deprecated::since)
                .isEqualTo("9");
    }

    @Test
    void aPropertyAnnouncesOnlyRealChanges() {
        assertThat(new DrillRunner("drill observer property 5 1000 1000").printedLines())
                .containsExactly("set(5)", "set(1000)", "  Event: volume changed from 5 to 1000.", "set(1000)");
    }

    @Test
    void twoPropertiesThatCopyEachOtherDoNotLoop() {
        ObservableProperty<Integer> left = new ObservableProperty<>("left", 0);
        ObservableProperty<Integer> right = new ObservableProperty<>("right", 0);
        left.subscribe(change -> heard.add(change.name()));
        right.subscribe(change -> heard.add(change.name()));
        left.subscribe(change -> right.set(change.newValue()));
        right.subscribe(change -> left.set(change.newValue()));

        left.set(1);

        assertThat(heard).containsExactly("left", "right");
    }

    @SuppressWarnings("ModifyCollectionInEnhancedForLoop") // This is the mistake that the lesson describes.
    private void announceWhileTheTrapLeaves(List<String> observers) {
        for (String observer : observers) {
            heard.add(observer);
            observers.remove("trap");
        }
    }
}
