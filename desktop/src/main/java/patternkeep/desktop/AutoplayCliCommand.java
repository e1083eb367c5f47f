package patternkeep.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patternkeep.bot.BotRunner;
import patternkeep.io.AtomicFileWriter;
import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.io.UserFileReader;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.format.CarriedCodeSelector;
import patternkeep.replay.format.RecordingWriter;
import patternkeep.replay.format.SavedLevelStatus;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.usercode.CompiledUserCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep autoplay}. */
@Command(name = "autoplay", description = "Let the bot play a level, and print its last state as JSON.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class AutoplayCliCommand implements Callable<Integer> {
    @ParentCommand
    private TopLevelCliCommand parent;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--level",
            required = true,
            paramLabel = "NAME-OR-FILE",
            description = "Level 1 to " + LevelLoader.BUILT_IN_COUNT + ", or a .tmx file.")
    private String name = "";

    @Option(names = "--seed", paramLabel = "N", description = "The seed for random numbers. The default is 1.")
    private long seed = 1;

    @Option(names = "--record", paramLabel = "FILE", description = "Save the game in this replay file.")
    private @Nullable String recording;

    @Override
    public Integer call() {
        Level level = LevelLoader.open(name);
        MapLevelRunner mapRunner = new MapLevelRunner(level.plan(), seed);
        RewindTimeline timeline = new RewindTimeline(mapRunner);
        parent.crashContext().track(level, timeline);
        Optional<Path> file = Optional.ofNullable(recording).map(UserFileReader::pathOf);
        Optional<RecordingWriter> recorded = file.map(any -> record(level, mapRunner, timeline));
        LevelOutcome outcome = new BotRunner(mapRunner, timeline).playToTheEnd();
        spec.commandLine().getOut().println(WorldStateJson.of(mapRunner.world()));
        timeline.takeKeyframe();
        recorded.ifPresent(writer -> {
            writer.add(new SavedLevelStatus(outcome, mapRunner.hasCheckpoint(), false));
            write(file.orElseThrow(), writer.drainWithHeader(true));
        });
        return outcome == LevelOutcome.WON ? Main.OK : Main.FAILED;
    }

    private static RecordingWriter record(Level level, MapLevelRunner mapRunner, RewindTimeline timeline) {
        RecordingWriter writer = new RecordingWriter(level.title(), level.files());
        CarriedCodeSelector code = new CarriedCodeSelector(CompiledUserCode.installed());
        LevelSnapshot start = mapRunner.snapshot();
        writer.add(new RewindTimelineEntry.Keyframe(start, ""), code.select(start));
        timeline.entries().subscribe(entry -> writer.add(entry, code.select(entry)));
        return writer;
    }

    private static void write(Path file, byte[] bytes) {
        try {
            AtomicFileWriter.write(file, bytes);
        } catch (IOException e) {
            throw new BadInputException(FilePosition.startOf(file.toString()), "cannot write the replay: " + e);
        }
    }
}
