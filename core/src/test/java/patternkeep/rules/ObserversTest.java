package patternkeep.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Zone;

class ObserversTest {
    private final Stage stage = Stage.arena();
    private final Subject<String> subject = new Subject<>();
    private final List<String> heard = new ArrayList<>();

    private void watch() {
        stage.hero().watchers().attach(101, Haunting.LIGHT, Zone.rightOf(10));
        stage.hero().watchers().attach(102, Haunting.SOUND, Zone.above(0));
    }

    /** The flickers and the sounds so far. */
    private List<Integer> move(double dx, double dy) {
        stage.hero().shift(dx, dy);
        return List.of(
                stage.world().ambience().flickers(), stage.world().ambience().sounds());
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
        stage.hero().watchers().detach(101);
        assertThat(move(12, 3)).containsExactly(0, 1);
    }

    @Test
    void levelGivesTheObserversTheirZones() {
        LevelPlan bare = Plans.of("@.......\n########");
        List<LevelPlan.Haunt> haunts = List.of(
                new LevelPlan.Haunt(Haunting.LIGHT, new Zone(3, 0, 4, 3)),
                new LevelPlan.Haunt(Haunting.SOUND, new Zone(6, 2, 8, 9)));
        Stage keep = new Stage(new Quest(new LevelPlan(bare.tiles(), bare.player(), List.of(), List.of(), haunts), 1));
        keep.hold("d", 60);
        assertThat(List.of(keep.count(Cue.FLICKER), keep.count(Cue.EERIE))).containsExactly(1L, 0L);
        keep.hold("space", 20);
        assertThat(keep.count(Cue.EERIE)).isEqualTo(1);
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
