package patternkeep.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.autoplay.Autopilot;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.storage.AtomicFile;
import patternkeep.tools.tape.Status;
import patternkeep.tools.tape.TapeWriter;
import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Timeline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** {@code patternkeep autoplay}. */
@Command(name = "autoplay", description = "Let the bot play a level, and print its last state as JSON.")
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
final class AutoplayCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation parent;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--level",
            required = true,
            paramLabel = "NAME-OR-FILE",
            description = "Level 1 to " + Levels.COUNT + ", or a .tmx file.")
    private String name = "";

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the world's chance. The default is 1.")
    private long seed = 1;

    @Option(names = "--record", paramLabel = "FILE", description = "Write the play to this replay.")
    private @Nullable String recording;

    @Override
    public Integer call() {
        Level level = Levels.open(name);
        Quest quest = new Quest(level.plan(), seed);
        Timeline timeline = new Timeline(quest);
        parent.blackBox().follow(level, timeline);
        Optional<Path> file = Optional.ofNullable(recording).map(UserFile::pathOf);
        Optional<TapeWriter> tape = file.map(any -> record(level, quest, timeline));
        Outcome outcome = new Autopilot(quest, timeline).playToTheEnd();
        spec.commandLine().getOut().println(StateJson.of(quest.world()));
        timeline.mark();
        tape.ifPresent(writer -> {
            writer.add(new Status(outcome, quest.hasCheckpoint(), false));
            write(file.orElseThrow(), writer.takeFile(true));
        });
        return outcome == Outcome.WON ? Main.OK : Main.FAILED;
    }

    private static TapeWriter record(Level level, Quest quest, Timeline timeline) {
        TapeWriter writer = new TapeWriter(level.title(), level.files());
        writer.add(new Entry.Keyframe(quest.moment(), ""));
        timeline.entries().subscribe(writer::add);
        return writer;
    }

    private static void write(Path file, byte[] bytes) {
        try {
            AtomicFile.write(file, bytes);
        } catch (IOException e) {
            throw new BadInput(Place.startOf(file.toString()), "cannot write the replay: " + e);
        }
    }
}
