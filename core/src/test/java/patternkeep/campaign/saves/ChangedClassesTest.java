package patternkeep.campaign.saves;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import patternkeep.level.LevelLoader;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.behaviour.KeepDistanceBehaviour;
import patternkeep.rules.commands.AssignModeCommand;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.stances.StandingStance;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.PlasmaWeapon;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.runtime.UserCodeException;

class ChangedClassesTest {
    private static final String COUNTING = shield("int hits;", "hits++;", "hits");

    @TempDir
    Path home;

    /** A shield whose {@code toString} shows its state. */
    private static String shield(String members, String onHit, String state) {
        return """
                class Probe extends Shield { %s
                    public int absorb(int damage) { %s return 0; }
                    public String toString() { return "" + %s; }
                }""".formatted(members, onHit, state);
    }

    private static String stateIn(UserCodePlay play) {
        return play.player().chain().shields().get(0).shield().toString();
    }

    @Test
    void fieldsThatStillFitAreKeptAndTheOthersStartAsInANewObject() {
        String before = shield("""
                final int strength; int hits; int gone; int widened = 7; double half = 0.5; String retyped = "x";
                List<Integer> kept = new ArrayList<>(); List<Integer> otherItems = new ArrayList<>(List.of(3));
                enum Mood { CALM, ANGRY } Mood mood = Mood.ANGRY;
                Probe(int strength) { this.strength = strength; }
                """, "hits++; kept.add(damage);", "hits");
        String after = shield(
                """
                final int strength; int hits; double widened; int half = 9; int retyped = 4; int twice;
                Deque<String> added = new ArrayDeque<>(List.of("new"));
                List<Integer> kept = new ArrayList<>(); List<Double> otherItems = new ArrayList<>(List.of(1.5));
                enum Mood { CALM } Mood mood = Mood.CALM;
                Probe(int strength) { this.strength = strength; twice = 2 * strength; }
                """, "", "List.of(strength, hits, widened, half, retyped, twice, added, kept, otherItems, mood)");
        try (UserCodePlay play = new UserCodePlay(home, before)) {
            play.type("use player Probe 21", "hit player 5", "hit player 6");

            List<String> notices = play.reload(after);

            assertThat(stateIn(play)).isEqualTo("[21, 2, 7.0, 9, 4, 42, [new], [5, 6], [1.5], CALM]");
            assertThat(notices)
                    .singleElement()
                    .asString()
                    .endsWith("Probe.half, Probe.mood, Probe.otherItems, Probe.retyped.");
        }
    }

    @Test
    void twoFieldsStillShareAnObjectAfterTheFieldsBeforeThemAreRemoved() {
        String shared = "List<Integer> x = new ArrayList<>(); List<Integer> y = x;";
        String before = shield(shared + """
                record Hit(int[] parts) {} static class Note { String text = ""; }
                Hit a = new Hit(new int[] {1}); Note b = new Note(); Projectile c = new Projectile("", 1, 1, 1, 1, 0);
                """, "x.add(damage);", "y");
        try (UserCodePlay play = new UserCodePlay(home, before)) {
            play.type("use player Probe", "hit player 5");

            assertThat(play.reload(shield(shared, "x.add(-damage);", "y"))).isEmpty();

            assertThat(stateIn(play.type("hit player 6"))).isEqualTo("[5, -6]");
        }
    }

    @Test
    void aNewInnerObjectWorksOnTheShieldThatIsWorn() {
        String inner = "int hits; class Counter { void add() { hits += 10; } } Counter counter = new Counter();";
        try (UserCodePlay play = new UserCodePlay(home, COUNTING)) {
            play.type("use player Probe", "hit player 5").reload(shield(inner, "counter.add();", "hits"));

            assertThat(stateIn(play.type("hit player 5"))).isEqualTo("11");
        }
    }

    @Test
    void anEnumConstantInAFieldOfAnInterfaceSurvivesARewind() {
        String strategy = "interface Rule {} enum Rules implements Rule { SOFT, HARD } Rule rule = Rules.SOFT;";
        try (UserCodePlay play = new UserCodePlay(home, shield(strategy, "rule = Rules.HARD;", "rule"))) {
            play.type("use player Probe", "hit player 5")
                    .idle(2)
                    .session()
                    .timeline()
                    .rewindTo(1);

            assertThat(stateIn(play)).isEqualTo("HARD");
        }
    }

    @Test
    void theRewindStopsOnlyAtAReloadThatChangedAClassInUse() {
        String unused = "class Unused implements Modifier { public void answer(StatQuery query) {} }";
        try (UserCodePlay play = new UserCodePlay(home, COUNTING)) {
            RewindTimeline timeline =
                    play.type("use player Probe").idle(130).session().timeline();

            play.reload(COUNTING, unused);
            assertThat(timeline.oldestStep()).isZero();
            assertThat(timeline.rewindTo(100)).isTrue();

            play.reload(shield("long hits;", "", "hits"));
            play.idle(10);
            timeline.rewindTo(0);
            assertThat(timeline.currentStep()).isEqualTo(100);
            assertThat(timeline.segments(0, 200)).isEmpty();
        }
    }

    @Test
    void aSaveGoesOnAfterItsClassWasEditedAndSoDoesItsCheckpoint() throws IOException {
        Path map = yardWith("<object type='Probe' x='%s' y='%s'/>");
        try (UserCodePlay play = new UserCodePlay(home, () -> LevelLoader.open(map.toString()), COUNTING)) {
            play.idle(5).type("hit player 5").idle(5);

            play.continueWith(shield("int hits; int extra = 3;", "", "(hits + extra)"));

            assertThat(stateIn(play)).isEqualTo("4");
            assertThat(play.session().timeline().currentStep()).isEqualTo(10);
            assertThat(play.notices()).isEmpty();
            play.session().retry();
            assertThat(stateIn(play.idle(5))).isEqualTo("3");
            play.reload(shield("", "", "5"));
            play.restartLevel();
            assertThat(stateIn(play.idle(5))).isEqualTo("5");
        }
    }

    /** The objects are put where the fighter starts. */
    private Path yardWith(String objects) throws IOException {
        Path map = YardTestLevel.copyTo(home.resolve("map"));
        LevelPlan plan = YardTestLevel.level().plan();
        String placed = objects.formatted(
                plan.player().x() * 16, (plan.tiles().height() - plan.player().y()) * 16);
        return Files.writeString(map, Files.readString(map).replaceFirst("</objectgroup>", placed + "</objectgroup>"));
    }

    @Test
    void aSaveOpensWithoutAnyOfTheClassesThatItsMapAndItsFighterUsed() throws IOException {
        String everyFamily = COUNTING + """
                class Sharp implements Modifier { public void answer(StatQuery query) { query.setValue(50); } }
                class Walk implements Behaviour { public void act(Enemy self) { self.walk(1); } }
                class Watch implements MovementObserver { public void onNotify(MoveEvent event) {} }
                class Hover extends Stance { protected void tick(StanceContext fighter) {} }
                class Never extends LevelScript { protected boolean isWon(LevelContext level) { return false; } }
                class Wrap implements HealthWrapper {
                    final Damageable inner; Wrap(Damageable inner) { this.inner = inner; }
                    public int absorb(int damage) { return 0; }
                }
                class Bow extends PlainWeapon {
                    public List<FireMode> modes() {
                        return List.of(new SingleShot("arrow", new Projectile("", 1, 9, 9, 0.1, 0), 9));
                    }
                }""";
        Path map = yardWith("""
                <object type='Probe' x='%1$s' y='%2$s'/><object type='archer' x='%1$s' y='%2$s'><properties>
                <property name='behaviour' value='Walk'/><property name='shields' value='Probe, 50'/>
                </properties></object>""");
        try (UserCodePlay play = new UserCodePlay(home, () -> LevelLoader.open(map.toString()), everyFamily)) {
            Stream.of("Sharp", "Watch", "Hover", "Never", "Wrap", "Bow")
                    .forEach(name -> play.type("use player " + name));
            play.session().timeline().advance(List.of(new AssignModeCommand("bow", FireSlot.PRIMARY, "arrow")));

            play.continueWith();

            assertThat(play.notices())
                    .singleElement()
                    .asString()
                    .endsWith("Bow, Hover, Never, Probe, Sharp, Walk, Watch, Wrap, the item probe-shield.");
            assertThat(play.player().fighter().stance()).isInstanceOf(StandingStance.class);
            assertThat(play.player().arsenal().held().orElseThrow().weapon()).isInstanceOf(PlasmaWeapon.class);
            assertThat(play.type("hit player 30").player().health()).isEqualTo(70);
            assertArcherHasOnlyBuiltInClasses(play);
            play.idle(5).session().retry();
            play.restartLevel();
            play.idle(5).continueWith();
            assertArcherHasOnlyBuiltInClasses(play);
            assertThat(play.notices()).hasSize(1);
        }
    }

    private static void assertArcherHasOnlyBuiltInClasses(UserCodePlay play) {
        Creature archer = play.session().mapRunner().world().roster().all().stream()
                .filter(creature -> creature.kind() == CreatureKind.ARCHER)
                .reduce((first, last) -> last)
                .orElseThrow();
        assertThat(EnemyBrain.of(archer).orElseThrow().behaviour()).isInstanceOf(KeepDistanceBehaviour.class);
        assertThat(archer.chain().shields())
                .extracting(worn -> worn.shield().label())
                .containsExactly("50%");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            for (int i = 0; i < 1000; i++) seen.add(i); => 3 => Grow.seen cannot be saved: it holds more than 10,000
            text += "x".repeat(10_000); => 4 => Grow.text cannot be saved: it holds more than 10,000
            if (++ticks == 9) rule = () -> 1; => 5 => Grow.rule cannot be saved: a lambda cannot be saved
            """)
    void aFieldThatCannotBeSavedIsNamedAndItsClassCanBeRemoved(String onTick, int line, String reason) {
        String growing = """
                class Grow extends Stance { interface Rule { int apply(); } int ticks;
                    List<Integer> seen = new ArrayList<>();
                    String text = "";
                    Rule rule;
                    protected void tick(StanceContext fighter) { %s }
                }""".formatted(onTick);
        try (UserCodePlay play = new UserCodePlay(home, growing)) {
            play.type("use player Grow");

            assertThatThrownBy(() -> play.idle(20))
                    .isInstanceOf(UserCodeException.class)
                    .hasMessageStartingWith("student-1/Grow.java:" + line + ":")
                    .hasMessageContaining(reason);

            int steps = play.session().timeline().currentStep();
            assertThat(play.session()
                            .removeObjectsOf(
                                    CompiledUserCode.installed().participants().get(0)))
                    .singleElement()
                    .asString()
                    .endsWith("Grow.");
            assertThat(play.idle(20).session().mapRunner().world().ticks()).isEqualTo(steps + 20);
            assertThat(ReplayPlayback.of(play.recording()).firstDivergence()).isEmpty();
        }
    }
}
