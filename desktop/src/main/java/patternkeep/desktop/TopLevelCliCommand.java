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
import patternkeep.crash.CrashContext;
import patternkeep.crash.CrashContextTracker;
import patternkeep.crash.CrashReport;
import patternkeep.crash.CrashReportWriter;
import patternkeep.fonts.FontFinder;
import patternkeep.fonts.MissingGlyphCheck;
import patternkeep.io.TextDecoder;
import patternkeep.io.UserFileReader;
import patternkeep.learn.exercises.ExerciseLibrary;
import patternkeep.level.LevelLoader;
import patternkeep.level.MapCheckResult;
import patternkeep.level.tiled.TiledMap;
import patternkeep.replay.format.Recording;
import patternkeep.script.Script;
import patternkeep.settings.SettingsFile;
import patternkeep.usercode.LoadedUserCode;
import patternkeep.usercode.UserCodeLocations;
import patternkeep.view.CrashRecoveryListener;
import patternkeep.view.PatternkeepGame;
import patternkeep.view.StartScreenOpener;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.NoticeBanner;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The options and subcommands of {@code patternkeep}. Subcommands never open a window or load a native library. */
@Command(
        name = "patternkeep",
        description = "A 2D action game that teaches behavioral design patterns with its own source code."
                + " With no command, it opens the game.",
        mixinStandardHelpOptions = true,
        versionProvider = TopLevelCliCommand.Version.class,
        subcommands = {
            TraceCliCommand.class,
            LessonsCliCommand.class,
            ExercisesCliCommand.class,
            JudgeCliCommand.class,
            HandInCliCommand.class,
            GradeCliCommand.class,
            AutoplayCliCommand.class
        },
        scope = ScopeType.INHERIT,
        footer =
                "%nExit codes: 0 success, 1 an expect or a check failed, a replay diverged or the bot lost, 2 bad usage or input,"
                        + " 3 a bug in the game.")
final class TopLevelCliCommand implements Callable<Integer> {
    private final List<String> arguments;
    private final InputStream in;
    private final PrintWriter out;
    private final PrintWriter err;
    private final CrashContextTracker crashContext = new CrashContextTracker();

    @Option(
            names = "--level",
            paramLabel = "NAME-OR-FILE",
            description = "Start in a level, 1 to " + LevelLoader.BUILT_IN_COUNT + ", or a .tmx file.")
    private @Nullable String level;

    @Option(names = "--lesson", paramLabel = "ID-OR-FILE", description = "Start in a lesson.")
    private @Nullable String lesson;

    @Option(names = "--exercise", paramLabel = "ID-OR-FOLDER", description = "Start in an exercise.")
    private @Nullable String exercise;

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

    @Mixin
    private final UserCodeOptions codeOptions = new UserCodeOptions();

    TopLevelCliCommand(List<String> arguments, InputStream in, PrintWriter out, PrintWriter err) {
        this.arguments = arguments;
        this.in = in;
        this.out = out;
        this.err = err;
    }

    /**
     * Parses the arguments if they only open the title screen, and returns whether it did. This saves the player the
     * quarter of a second that picocli needs to start.
     */
    boolean parseTitleScreenArguments() {
        List<String> rest = new ArrayList<>(arguments);
        boolean hasDebug = rest.indexOf("--debug") != 1 && rest.remove("--debug");
        boolean hasHome =
                rest.size() == 2 && rest.get(0).equals("--home") && !rest.get(1).startsWith("-");
        if (!rest.isEmpty() && !hasHome) {
            return false;
        }
        debug = hasDebug;
        home = hasHome ? UserFileReader.pathOf(rest.get(1)) : null;
        return true;
    }

    @Override
    public Integer call() {
        LoadedUserCode userCode = codeOptions.load(home());
        StartScreenOpener opener = startScreenOpener();
        Path folder = home();
        NoticeBanner notices = new NoticeBanner(err::println);
        userCode.firstErrorLines().forEach(notices);
        userCode.warningLines().forEach(notices);
        Consumer<String> log = debug ? err::println : GameServices.NO_LOG;
        DesktopWindow window = new DesktopWindow(debug);
        // Reading the settings takes about as long as connecting to the display, so do both at once.
        CompletableFuture<SettingsFile> settingsFile =
                CompletableFuture.supplyAsync(() -> SettingsFile.open(folder, notices));
        window.connect();
        try (SettingsFile settings = settingsFile.join()) {
            CrashRecoveryListener crashHandler = new CrashRecoveryListener(
                    opener,
                    firstScreen -> new PatternkeepGame(window, settings, notices, userCode, firstScreen, log),
                    this::writeCrashReport,
                    notices);
            Thread.setDefaultUncaughtExceptionHandler(crashHandler::handleBackgroundError);
            window.open(crashHandler, settings.current(), crashHandler::handleCrash);
            return crashHandler.hasCrashed() ? Main.BUG : Main.OK;
        } catch (CrashRecoveryListener.UnrecoverableCrashException reported) {
            return Main.BUG;
        }
    }

    /** Writes a crash report, and says so on standard error. */
    CrashReport writeCrashReport(Thread thread, Throwable error, CrashContext context) {
        Main.printInternalError(error, debug, err);
        CrashReportWriter reports = CrashReportWriter.in(this::home);
        reports.addFact("Game", new Version().getVersion()[0]);
        reports.addFact("Arguments", String.join(" ", arguments));
        DesktopWindow.graphicsCard().ifPresent(card -> reports.addFact("Graphics", card));
        CrashReport report = reports.write(thread, error, context);
        err.println(report.locationMessage());
        return report;
    }

    /** For the subcommands. The game in the window has its own tracker. */
    CrashContextTracker crashContext() {
        return crashContext;
    }

    private StartScreenOpener startScreenOpener() {
        if (Stream.of(level, lesson, exercise, watched).filter(Objects::nonNull).count() > 1) {
            throw new ParameterException(
                    new CommandLine(this), "give only one of --level, --lesson, --exercise and --watch");
        }
        if (exercise != null) {
            return StartScreenOpener.of(ExerciseLibrary.find(exercise, home()));
        }
        if (lesson != null) {
            return StartScreenOpener.of(LessonsCliCommand.findForWindow(lesson, home(), err));
        }
        if (watched == null) {
            return level == null ? StartScreenOpener.title() : StartScreenOpener.ofLevel(level);
        }
        Recording recording = Recording.open(UserFileReader.pathOf(watched));
        return StartScreenOpener.of(recording, codeOptions.filesThatNeedConsent(recording));
    }

    @Command(description = "Run a console script.")
    int run(@Parameters(paramLabel = "FILE", description = "The script, or - for standard input.") String file) {
        Script.parse(scriptName(file), readScript(file)).run(out::println);
        return Main.OK;
    }

    /** The name that error messages give a script. */
    static String scriptName(String file) {
        return file.equals("-") ? "<stdin>" : file;
    }

    /** {@code -} stands for standard input. */
    String readScript(String file) {
        byte[] bytes = file.equals("-")
                ? UserFileReader.read(scriptName(file), in, Script.MAX_FILE_MEBIBYTES)
                : UserFileReader.read(UserFileReader.pathOf(file), Script.MAX_FILE_MEBIBYTES);
        return TextDecoder.decode(scriptName(file), bytes);
    }

    @Command(description = "Count the tiles and objects of a Tiled map, and list its errors.")
    int check(@Parameters(paramLabel = "FILE.tmx", description = "The map.") String file) {
        MapCheckResult result = LevelLoader.check(file);
        TiledMap map = result.map();
        out.println("size " + map.width() + "x" + map.height());
        out.println("tiles " + map.filledCells());
        out.println("objects " + map.objects().size());
        out.flush();
        result.errors().forEach(error -> err.println(codeOptions.explain(error).getMessage()));
        result.missingGlyphs(new MissingGlyphCheck(FontFinder.ofSystem()))
                .forEach(warning -> err.println(warning.message()));
        return result.errors().isEmpty() ? Main.OK : Main.BAD_INPUT;
    }

    @Command(description = "Run a recording again, and print its last state as JSON.")
    int replay(
            @Parameters(paramLabel = "FILE", description = "The replay.") String file,
            @Option(names = "--commands", description = "Print its commands instead.") boolean commands) {
        Recording recording = Recording.open(UserFileReader.pathOf(file));
        List<String> foreign = codeOptions.filesThatNeedConsent(recording);
        return new ReplayCliCommand(recording, foreign, out, err).print(commands, debug);
    }

    @Command(description = "Print the current settings, as TOML.")
    int settings() {
        try (SettingsFile file = SettingsFile.open(home(), err::println)) {
            out.print(file.current().toToml());
        }
        return Main.OK;
    }

    Path home() {
        if (home == null) {
            // Only once, because on Windows this starts another process.
            home = UserFileReader.pathOf(ProjectDirectories.from("", "", "Patternkeep").configDir);
        }
        return home;
    }

    UserCodeOptions codeOptions() {
        return codeOptions;
    }

    UserCodeLocations codeLocations() {
        return codeOptions.locations(home());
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
