package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.effects.SoundObserver;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Zone;

class ObserversTest {
    private final PlayFixture stage = PlayFixture.arena();
    private final Subject<String> subject = new Subject<>();
    private final List<String> heard = new ArrayList<>();

    private void watch() {
        stage.hero().movementObservers().attach(101, new LightObserver(Zone.rightOf(10)));
        stage.hero().movementObservers().attach(102, new SoundObserver(Zone.above(0)));
    }

    /** The flickers and the sounds so far. */
    private List<Integer> move(double dx, double dy) {
        stage.hero().moveBy(dx, dy);
        return List.of(
                stage.world().effectCounts().flickers(),
                stage.world().effectCounts().sounds());
    }

    @Test
    void lightAndSoundEachAnswerOnce() {
        watch();
        assertThat(move(2, 0)).containsExactly(0, 0);
        assertThat(move(3, 0)).containsExactly(0, 0);
        assertThat(move(7, 0)).containsExactly(1, 0);
        assertThat(move(0, 3)).containsExactly(1, 1);
        assertThat(move(-12, -3)).containsExactly(1, 1);
        assertThat(move(12, 3)).containsExactly(1, 1);
    }

    @Test
    void standingOnTheLineIsNotCrossingIt() {
        watch();
        assertThat(move(10, 0)).containsExactly(0, 0);
    }

    @Test
    void detachedObserverHearsNothing() {
        watch();
        stage.hero().movementObservers().detach(101);
        assertThat(move(12, 3)).containsExactly(0, 1);
    }

    @Test
    void levelGivesTheObserversTheirZones() {
        LevelPlan bare = TextLevels.of("@.......\n########");
        List<LevelPlan.ObserverPlacement> haunts = List.of(
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(LightObserver.class), new Zone(3, 0, 4, 3)),
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(SoundObserver.class), new Zone(6, 2, 8, 9)));
        PlayFixture keep = new PlayFixture(
                new MapLevelRunner(new LevelPlan(bare.tiles(), bare.player(), List.of(), List.of(), haunts), 1));
        keep.hold("d", 60);
        assertThat(List.of(keep.count(EffectCue.FLICKER), keep.count(EffectCue.EERIE)))
                .containsExactly(1L, 0L);
        keep.hold("space", 20);
        assertThat(keep.count(EffectCue.EERIE)).isEqualTo(1);
    }

    @Test
    void observerThatJoinsDuringANotificationHearsOnlyTheNext() {
        subject.subscribe(event -> subject.subscribe(heard::add));
        subject.announce("first");
        subject.announce("second");
        assertThat(heard).containsExactly("second");
    }

    @Test
    void observerThatLeavesDuringANotificationHearsNoMore() {
        List<Subscription> leaving = new ArrayList<>();
        leaving.add(subject.subscribe(event -> leaving.forEach(Subscription::close)));
        leaving.add(subject.subscribe(event -> heard.add("left")));
        subject.subscribe(event -> heard.add("stayed"));
        subject.announce("news");
        assertThat(heard).containsExactly("stayed");
    }
}
