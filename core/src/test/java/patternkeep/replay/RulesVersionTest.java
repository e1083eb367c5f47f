package patternkeep.replay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.campaign.saves.PlaySession;
import patternkeep.campaign.saves.SaveLoader;
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.replay.format.FighterHistory;
import patternkeep.replay.format.Recording;
import patternkeep.replay.timeline.YardTestLevel;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceFile;

class RulesVersionTest {
    @TempDir
    Path folder;

    static List<String> samples() {
        return SampleRecordings.NAMES;
    }

    private static ReplayPlayback open(String file) {
        return ReplayPlayback.ofTrusted(Recording.of(file, SampleRecordings.stored(file)));
    }

    @AfterEach
    void removeCarriedCode() {
        CompiledUserCode.none().install();
    }

    @Test
    void theSampleOfFormat3HoldsTwoVersionsOfAClassAndAFightersHistory() {
        Recording sample = open("rules-1-format-3.save").recording();

        assertThat(sample.carriedFiles()).extracting(SourceFile::name).containsExactly("Tally.java", "Tally.java");
        assertThat(sample.segmentAt(sample.length()).code().classDetails().lines())
                .containsExactly("Tally.hits<Tally$Hit>", "record Tally$Hit");
        assertThat(sample.fighterHistory()).isEqualTo(new FighterHistory(false, true));
    }

    @Test
    void theCurrentRulesAndFormatHaveASample() {
        assertThat(samples()).contains(SampleRecordings.currentName());
        assertThat(open(SampleRecordings.currentName() + ".replay").hasOtherRules())
                .isFalse();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theRulesHaveNotChangedSinceTheirVersionWasRaised(String sample) {
        for (String suffix : List.of(".replay", ".save")) {
            assertThat(open(sample + suffix).firstDivergenceUnderCurrentRules())
                    .as("the rules have changed: raise RulesVersion, as docs/contributing/recordings.md describes")
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void theSamplesOfEveryVersionStillOpen(String sample) throws IOException {
        ReplayPlayback replay = open(sample + ".replay");
        replay.seek(replay.length());
        assertThat(replay.level().title()).isEqualTo("The Yard");

        Files.write(
                Files.createDirectories(folder.resolve("saves")).resolve("000001.save"),
                SampleRecordings.stored(sample + ".save"));
        SaveLoader saves = new SaveLoader(folder, System.err::println);
        try (PlaySession play =
                saves.resume(saves.findOffer().orElseThrow(), level -> level).orElseThrow()) {
            assertThat(play.mapRunner().world().save())
                    .isEqualTo(replay.mapRunner().world().save());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rules-1-format-2.replay", "rules-1-format-2.save"})
    void theSampleOfFormat2HoldsEveryParticipantOfItsTime(String file) {
        String keyframes = open(file).recording().segments().stream()
                .map(segment -> new String(segment.keyframe().world().toBytes(), StandardCharsets.ISO_8859_1))
                .collect(Collectors.joining());
        String classes = """
                PercentShield FlatShield MirrorShield GlassShield
                DoubleAttackModifier IncreaseDefenseModifier NoBonusesModifier IronHideModifier HalveAttackModifier
                LightObserver SoundObserver SentryObserver
                StandingStance DuckingStance JumpingStance DivingStance
                StillBehaviour PatrolBehaviour ChaseBehaviour KeepDistanceBehaviour
                StalkBehaviour SwoopBehaviour LurkBehaviour
                PlasmaWeapon Shotgun Wand
                """;
        assertThat(classes.split("\\s+")).allMatch(name -> keyframes.contains(name + "("));
    }

    /** Opens today's files with the classes of an imagined next release, which has stronger gravity. */
    public static final class NextRelease implements Function<Path, Map<String, Object>> {
        @Override
        public Map<String, Object> apply(Path home) {
            ReplayPlayback replay = ReplayPlayback.open(home.resolve("replays/last.replay"));
            int jumps = 0;
            while (replay.currentStep() < replay.length()) {
                jumps += replay.step() ? 1 : 0;
            }
            SaveLoader saves = new SaveLoader(home, System.err::println);
            try (PlaySession play = saves.resume(saves.findOffer().orElseThrow(), level -> level)
                    .orElseThrow()) {
                String resumed = play.mapRunner().world().save().checksum();
                play.timeline().advance(List.of());
                return Map.of(
                        "other rules",
                        replay.hasOtherRules(),
                        "diverges at",
                        replay.firstDivergence().orElseThrow(),
                        "counts as an error",
                        replay.firstDivergenceUnderCurrentRules().isPresent(),
                        "was put right",
                        jumps > 0,
                        "watched",
                        replay.mapRunner().world().save().checksum(),
                        "resumed",
                        resumed);
            }
        }
    }

    @Test
    void underAChangedRuleAReplayPlaysFromSnapshotToSnapshotAndASaveGoesOn() throws Exception {
        Level yard = YardTestLevel.level();
        Path home = folder.resolve("home");
        MapLevelRunner mapRunner = new MapLevelRunner(yard.plan(), 1);
        try (PlaySession play = PlaySession.begin(home, yard, mapRunner, System.err::println)) {
            for (int step = 0; step < 140; step++) {
                play.timeline().advance(step == 110 ? List.of(InputAction.JUMP.onPress()) : List.of());
            }
        }
        String end = mapRunner.world().save().checksum();

        try (URLClassLoader next = nextRelease()) {
            @SuppressWarnings("unchecked")
            var release = (Function<Path, Map<String, Object>>)
                    next.loadClass(NextRelease.class.getName()).getConstructor().newInstance();
            Map<String, Object> report = release.apply(home);
            assertThat(report)
                    .containsAllEntriesOf(
                            Map.of("other rules", true, "was put right", true, "watched", end, "resumed", end));
            assertThat(report).containsEntry("counts as an error", false);
            assertThat((int) report.get("diverges at")).as("in the jump").isBetween(110, 125);
        }
        assertThatThrownBy(() -> ReplayPlayback.open(home.resolve("replays/last.replay")))
                .hasMessageContaining("newer");
    }

    private URLClassLoader nextRelease() throws IOException {
        String classPath = System.getProperty("java.class.path");
        String locomotion = edited("stances/Locomotion.java", "GRAVITY = ", "GRAVITY = 5 + ");
        String rules = edited("RulesVersion.java", "return ", "return 1 + ");
        int failed = ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-cp", classPath, "-d", folder.toString(), locomotion, rules);
        assertThat(failed).isZero();
        List<URL> path = new ArrayList<>(List.of(folder.toUri().toURL()));
        for (String entry : classPath.split(File.pathSeparator)) {
            path.add(Path.of(entry).toUri().toURL());
        }
        return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    }

    private String edited(String file, String old, String replacement) throws IOException {
        Path source = Path.of("src/main/java/patternkeep/rules", file);
        String text = Files.readString(source);
        assertThat(text).contains(old);
        return Files.writeString(folder.resolve(source.getFileName()), text.replace(old, replacement))
                .toString();
    }
}
