package patternkeep.campaign.saves;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import patternkeep.level.Level;
import patternkeep.replay.ReplayFolder;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.script.GameConsole;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.JavaSourceOutline;
import patternkeep.usercode.SourceFile;
import patternkeep.usercode.UserCodeCompiler;

/** A play of the yard with a user's classes, which a test can edit, reload and continue. */
public final class UserCodePlay implements AutoCloseable {
    private static final String IMPORTS = Stream.of(
                    "damage",
                    "stats",
                    "behaviour",
                    "weapons",
                    "stances",
                    "effects",
                    "levelscripts",
                    "commands",
                    "character")
            .map(name -> "import patternkeep.rules." + name + ".*; ")
            .collect(Collectors.joining("", "import java.util.*; ", "\n"));

    private final Path home;
    private final List<String> notices = new CopyOnWriteArrayList<>();
    private PlaySession session;

    /** The level is opened after the classes are installed, so its map may name them. */
    public UserCodePlay(Path home, Supplier<Level> level, String... classes) {
        this.home = home;
        compile(classes).install();
        Level opened = level.get();
        session = PlaySession.begin(home, opened, new MapLevelRunner(opened.plan(), 1), notices::add);
    }

    public UserCodePlay(Path home, String... classes) {
        this(home, YardTestLevel::level, classes);
    }

    /** Each text becomes a file that is named after its first class. Its own first line is line 2. */
    public static CompiledUserCode compile(String... classes) {
        CompiledUserCode code = UserCodeCompiler.compile(Stream.of(classes)
                .map(text -> new SourceFile(
                        "student-1/"
                                + JavaSourceOutline.of(new SourceFile("", text))
                                        .declaredTypes()
                                        .get(0) + ".java",
                        IMPORTS + text))
                .toList());
        assertThat(code.problems()).isEmpty();
        return code;
    }

    public PlaySession session() {
        return session;
    }

    public Creature player() {
        return session.mapRunner().player();
    }

    public List<String> notices() {
        return notices;
    }

    public UserCodePlay type(String... statements) {
        for (String statement : statements) {
            GameConsole.runOnce(session.mapRunner(), statement);
            session.timeline().recordChange(statement);
        }
        return this;
    }

    public UserCodePlay idle(int steps) {
        IntStream.range(0, steps).forEach(step -> session.timeline().advance(List.of()));
        return this;
    }

    public List<String> reload(String... classes) {
        return session.replaceCode(compile(classes));
    }

    /** Quits, and continues in a game that has these classes. */
    public void continueWith(String... classes) {
        session.close();
        compile(classes).install();
        SaveLoader saves = new SaveLoader(home, notices::add);
        session = saves.resume(saves.findOffer().orElseThrow(), level -> level)
                .orElseThrow(() -> new AssertionError(notices));
    }

    /** Wins, takes the reward, and begins the same map again as the next level. */
    public void goToNextLevel() {
        winAndTakeReward();
        session = session.beginNext(
                session.level(), session.mapRunner().followedBy(session.level().plan(), 1));
    }

    public void winAndTakeReward() {
        Item exit = session.mapRunner().world().items().stream()
                .filter(item -> item.category() == ItemCategory.EXIT)
                .findFirst()
                .orElseThrow();
        player().body().placeAt(exit.x(), exit.y());
        session.recordChange(RewindTimeline.KEYS_KEPT_CAUSE);
        idle(2);
        assertThat(session.mapRunner().world().outcome()).isEqualTo(LevelOutcome.WON);
        session.finish(session.tracker().summary(), Boon.values()[0]);
    }

    public void restartLevel() {
        session = session.beginNext(session.level(), session.mapRunner().restarted(1));
    }

    /** Ends the play, and reads its replay. */
    public Recording recording() {
        session.close();
        return Recording.open(new ReplayFolder(home).last());
    }

    @Override
    public void close() {
        try {
            session.close();
        } finally {
            CompiledUserCode.none().install();
        }
    }
}
