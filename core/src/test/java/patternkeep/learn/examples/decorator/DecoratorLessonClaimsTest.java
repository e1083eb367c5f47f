package patternkeep.learn.examples.decorator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.actions.DelayAction;
import com.badlogic.gdx.scenes.scene2d.actions.TimeScaleAction;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import patternkeep.rules.damage.Damageable;
import patternkeep.rules.damage.Health;
import patternkeep.rules.damage.PowerPlay;

/** Runs what the lesson says about Java and libGDX. */
class DecoratorLessonClaimsTest {
    @Test
    void inputStreamsWrapEachOther() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(42);
        }
        InputStream in = new ByteArrayInputStream(packed.toByteArray());

        try (InputStream wrapped = new BufferedInputStream(new GZIPInputStream(in))) {
            assertThat(wrapped.readAllBytes()).containsExactly(42);
        }
    }

    @Test
    void anUnmodifiableListWrapsItsListAndDoesNotCopyIt() {
        List<String> inner = new ArrayList<>();
        List<String> wrapper = Collections.unmodifiableList(inner);

        inner.add("milk");

        assertThat(wrapper).containsExactly("milk");
    }

    @Test
    void aTimeScaleActionChangesTheSpeedOfTheActionThatItWraps() {
        TimeScaleAction fast = new TimeScaleAction();
        fast.setScale(4);
        fast.setAction(new DelayAction(3));
        Action normal = new DelayAction(3);

        assertThat(fast.act(1)).isTrue();
        assertThat(normal.act(1)).isFalse();
    }

    @Test
    void aLambdaIsShownInAStackTraceUnderTheClassThatContainsIt() {
        Damageable inner = damage -> {
            throw new IllegalStateException();
        };

        assertThatThrownBy(() -> LambdaDecorator.powered(inner).absorb(1))
                .hasStackTraceContaining("LambdaDecorator.lambda$powered$");
    }

    @Test
    void aDecoratorCannotBeCastToTheClassThatItWraps() {
        Damageable wrapped = new PowerPlay(new Health(100));

        assertThatThrownBy(() -> ((Health) wrapped).heal(1)).isInstanceOf(ClassCastException.class);
    }

    @Test
    void wrappingDoesNotChangeDirectCallsToTheWrappedObject() {
        Health health = new Health(100);
        Damageable wrapped = new PowerPlay(health);

        wrapped.absorb(20);
        health.absorb(20);

        assertThat(health.points()).isEqualTo(79);
    }

    @Test
    void anAnnotationListsItsDecoratorsFromTheInsideToTheOutside() throws ReflectiveOperationException {
        Health health = new Health(100);
        AnnotatedTrap trap = new AnnotatedTrap();
        new FieldInjector(health).inject(trap);

        trap.spring(20);

        assertThat(health.points()).isEqualTo(100 - (20 / 2 - 8));
    }

    @Test
    void aFieldThatWasNotInjectedFailsOnlyWhenItIsUsed() {
        AnnotatedTrap trap = new AnnotatedTrap();

        assertThatThrownBy(() -> trap.spring(20)).isInstanceOf(NullPointerException.class);
    }
}
