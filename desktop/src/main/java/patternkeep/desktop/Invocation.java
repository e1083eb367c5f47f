package patternkeep.desktop;

import dev.dirs.ProjectDirectories;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.tools.console.Script;
import patternkeep.tools.crash.BlackBox;
import patternkeep.tools.crash.CrashReport;
import patternkeep.tools.crash.CrashReports;
import patternkeep.tools.crash.Evidence;
import patternkeep.tools.lessons.Library;
import patternkeep.tools.levels.Inspection;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.settings.SettingsFile;
import patternkeep.tools.text.UserFile;
import patternkeep.tools.text.UserText;
import patternkeep.tools.tiled.TiledMap;
import patternkeep.view.Patternkeep;
import patternkeep.view.SafetyNet;
import patternkeep.view.screens.Opening;
import patternkeep.view.ui.Notices;
import patternkeep.view.ui.Shell;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The options and subcommands. Only the bare command opens a window or loads a native library. */
@Command(
        name = "patternkeep",
        description = "A 2D action game that is its own textbook of behavioral design patterns."
                + " With no command, it opens the game.",
        mixinStandardHelpOptions = true,
        versionProvider = Invocation.Version.class,
        subcommands = {TraceCommand.class, LessonsCommand.class, AutoplayCommand.class},
        scope = ScopeType.INHERIT,
        footer = "%nExit codes: 0 success, 1 an expect failed, a replay diverged or the bot lost, 2 bad usage or input,"
                + " 3 a fault in the game.")
final class Invocation implements Callable<Integer> {
    private final List<String> arguments;
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final BlackBox blackBox = new BlackBox();

    @Option(
            names = "--level",
            paramLabel = "NAME-OR-FILE",
            description = "Go straight into a level, 1 to " + Levels.COUNT + ", or a .tmx file.")
    private @Nullable String level;

    @Option(names = "--lesson", paramLabel = "ID-OR-FILE", description = "Go straight into a lesson.")
    private @Nullable String lesson;

    @Option(names = "--watch", paramLabel = "FILE", description = "Open a recording in the replay screen.")
    private @Nullable String watched;

    @Option(
            names = "--home",
            paramLabel = "DIR",
            scope = ScopeType.INHERIT,
            description = "Use this folder in place of the per-user one.")
    private @Nullable Path home;

    @Option(
            names = "--debug",
            scope = ScopeType.INHERIT,
            description = "Show stack traces, and log what the game does.")
    private boolean debug;

    Invocation(List<String> arguments, InputStream in, PrintWriter out, PrintWriter err) {
        this.arguments = arguments;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /**
     * Takes arguments that only open the title screen, and says whether it did. Picocli needs a quarter of a second to
     * start, which a player should not wait for.
     */
    boolean takePlainArguments() {
        List<String> rest = new ArrayList<>(arguments);
        boolean debugs = rest.indexOf("--debug") != 1 && rest.remove("--debug");
        boolean movesHome =
                rest.size() == 2 && rest.get(0).equals("--home") && !rest.get(1).startsWith("-");
        if (!rest.isEmpty() && !movesHome) {
            return false;
        }
        debug = debugs;
        home = movesHome ? UserFile.pathOf(rest.get(1)) : null;
        return true;
    }

    @Override
    public Integer call() {
        Opening opening = opening();
        Path folder = home();
        Notices notices = new Notices(err::println);
        Consumer<String> log = debug ? err::println : Shell.NO_LOG;
        Window window = new Window(debug);
        // The two take about as long, and most machines have a second core.
        CompletableFuture<SettingsFile> reading =
                CompletableFuture.supplyAsync(() -> SettingsFile.open(folder, notices));
        window.connect();
        try (SettingsFile settings = reading.join()) {
            SafetyNet net = new SafetyNet(
                    opening,
                    page -> new Patternkeep(window, settings, notices, folder, page, log),
                    this::fileReport,
                    notices);
            Thread.setDefaultUncaughtExceptionHandler(net::caughtElsewhere);
            window.open(net, settings.current(), net::caught);
            return net.hasCrashed() ? Main.BUG : Main.OK;
        } catch (SafetyNet.BeyondHelp reported) {
            return Main.BUG;
        }
    }

    /** Writes a crash report, and says so on standard error. */
    CrashReport fileReport(Thread thread, Throwable fault, Evidence evidence) {
        Main.announce(fault, debug, err);
        CrashReports reports = CrashReports.in(this::home);
        reports.note("Game", new Version().getVersion()[0]);
        reports.note("Arguments", String.join(" ", arguments));
        Window.graphicsCard().ifPresent(card -> reports.note("Graphics", card));
        CrashReport report = reports.file(thread, fault, evidence);
        err.println(report.whereabouts());
        return report;
    }

    /** For the subcommands. The window's game has its own. */
    BlackBox blackBox() {
        return blackBox;
    }

    private Opening opening() {
        if (Stream.of(level, lesson, watched).filter(Objects::nonNull).count() > 1) {
            throw new ParameterException(new CommandLine(this), "give only one of --level, --lesson and --watch");
        }
        if (lesson != null) {
            return Opening.of(new Library().find(lesson, home()));
        }
        if (watched == null) {
            return level == null ? Opening.title() : Opening.ofLevel(level);
        }
        Replay replay = Replay.open(UserFile.pathOf(watched));
        // Read now, so that a fault in it is reported before a window opens.
        replay.level();
        return Opening.of(replay);
    }

    @Command(description = "Run a console script.")
    int run(@Parameters(paramLabel = "FILE", description = "The script, or - for standard input.") String file) {
        boolean piped = file.equals("-");
        String name = piped ? "<stdin>" : file;
        byte[] bytes = piped
                ? UserFile.read(name, in, Script.LIMIT_MEBIBYTES)
                : UserFile.read(UserFile.pathOf(file), Script.LIMIT_MEBIBYTES);
        Script.parse(name, UserText.decode(name, bytes)).run(out::println);
        return Main.OK;
    }

    @Command(description = "Count what a Tiled map holds, and say what keeps it from being played.")
    int check(@Parameters(paramLabel = "FILE.tmx", description = "The map.") String file) {
        Inspection inspection = Levels.inspect(file);
        TiledMap map = inspection.map();
        out.println("size " + map.width() + "x" + map.height());
        out.println("tiles " + map.filledCells());
        out.println("objects " + map.objects().size());
        out.flush();
        inspection.faults().forEach(fault -> err.println(fault.getMessage()));
        return inspection.faults().isEmpty() ? Main.OK : Main.BAD_INPUT;
    }

    @Command(description = "Run a recording again, and print its last state as JSON.")
    int replay(
            @Parameters(paramLabel = "FILE", description = "The replay.") String file,
            @Option(names = "--commands", description = "Print its commands instead.") boolean commands) {
        return new ReplayReport(file, out, err).print(commands, debug);
    }

    @Command(description = "Print the settings in force, as TOML.")
    int settings() {
        try (SettingsFile file = SettingsFile.open(home(), err::println)) {
            out.print(file.current().toToml());
        }
        return Main.OK;
    }

    Path home() {
        return home != null ? home : UserFile.pathOf(ProjectDirectories.from("", "", "Patternkeep").configDir);
    }

    InputStream in() {
        return in;
    }

    boolean debug() {
        return debug;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Patternkeep " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
