package patternkeep.learn.examples.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.scenes.scene2d.EventListener;
import com.badlogic.gdx.scenes.scene2d.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs what the lesson says about Java and libGDX. */
class ChainLessonClaimsTest {
    private final List<String> called = new ArrayList<>();

    @Test
    void aLoggerUsesItsParentsHandlersButNotItsParentsLevelOrFilter() {
        Logger parent = logger("parent");
        parent.setUseParentHandlers(false);
        parent.setLevel(Level.OFF);
        parent.setFilter(record -> false);
        Logger child = logger("child");
        child.setParent(parent);
        child.setLevel(Level.INFO);

        child.info("message");

        assertThat(called).containsExactly("child", "parent");
    }

    @Test
    void anInputMultiplexerStopsAtTheFirstProcessorThatReturnsTrue() {
        new InputMultiplexer(processor("first", false), processor("second", true), processor("third", true)).keyDown(1);

        assertThat(called).containsExactly("first", "second");
    }

    @ParameterizedTest
    @CsvSource({
        "nowhere, capture shelf;capture button;bubble button;bubble shelf",
        "bubble button, capture shelf;capture button;bubble button",
        "capture shelf, capture shelf"
    })
    void scene2dCapturesAndThenBubblesUntilAListenerStopsTheEvent(String stopAt, String expected) {
        Group shelf = new Group();
        Actor button = new Actor();
        shelf.addActor(button);
        shelf.addCaptureListener(listener("capture shelf", stopAt));
        button.addCaptureListener(listener("capture button", stopAt));
        button.addListener(listener("bubble button", stopAt));
        shelf.addListener(listener("bubble shelf", stopAt));

        button.fire(new Event());

        assertThat(called).containsExactly(expected.split(";"));
    }

    @Test
    @SuppressWarnings("NullAway") // The missing handler is the mistake that the lesson asks about.
    void aChainThatEndsInNullThrows() {
        assertThatNullPointerException().isThrownBy(() -> new ApprovingOfficer("sergeant", 10, null).sign(11));
    }

    private Logger logger(String name) {
        Logger logger = Logger.getAnonymousLogger();
        logger.addHandler(new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                called.add(name);
            }
        });
        return logger;
    }

    private InputAdapter processor(String name, boolean takesKey) {
        return new InputAdapter() {
            @Override
            public boolean keyDown(int key) {
                called.add(name);
                return takesKey;
            }
        };
    }

    private EventListener listener(String name, String stopAt) {
        return event -> {
            called.add(name);
            if (name.equals(stopAt)) {
                event.stop();
            }
            return false;
        };
    }
}
