package patternkeep.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Turns the jar into an application for this machine's platform. Maven runs it in the folder {@code desktop}. */
final class Packager {
    private static final String NAME = "Patternkeep";
    private static final long MAX_BYTES = 70_000_000;
    private static final Path JAR = Path.of("target/patternkeep.jar");
    private static final Path OUT = Path.of("target/app");
    private static final Path WORK = Path.of("target/app-parts");

    /** For LWJGL, zstd, and maps in any encoding. The modules that the game's own classes need are added to these. */
    private static final List<String> MODULES = List.of("jdk.unsupported", "jdk.charsets");

    private static final Pattern NATIVE = Pattern.compile(".*\\.(so|dll|dylib)");

    private final String version;
    private final Os os = Os.here();
    private final boolean arm = System.getProperty("os.arch").equals("aarch64");

    private enum Os {
        LINUX("so", "icon-128.png", NAME, "patternkeep", ".tar.gz"),
        MACOS("dylib", "icon.icns", NAME + ".app", "Contents/MacOS/" + NAME, ".tar.gz"),
        WINDOWS("dll", "icon.ico", NAME, NAME + "-console.exe", ".zip");

        final String library;
        final String icon;
        final String image;
        final String consoleLauncher;
        final String archive;

        Os(String library, String icon, String image, String consoleLauncher, String archive) {
            this.library = library;
            this.icon = icon;
            this.image = image;
            this.consoleLauncher = consoleLauncher;
            this.archive = archive;
        }

        static Os here() {
            String name = System.getProperty("os.name");
            return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MACOS : LINUX;
        }

        String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private Packager(String version) {
        this.version = version;
    }

    public static void main(String[] args) throws Exception {
        new Packager(args[0]).build();
    }

    private void build() throws Exception {
        if (!System.getProperty("os.arch").matches("amd64|x86_64|aarch64") || (os == Os.WINDOWS && arm)) {
            throw new IllegalStateException("build with a JDK for x86-64, or on Linux and macOS one for ARM64");
        }
        delete(OUT);
        delete(WORK);
        Path folder = Files.createDirectories(OUT);
        Path jar = slimJar(Files.createDirectories(WORK.resolve("input")).resolve(JAR.getFileName()));
        buildLauncher(jar, buildRuntime(jar), folder);
        // Adding files would break the signature of a macOS application, so there the licences go beside it.
        unpackLicences(os == Os.MACOS ? folder : folder.resolve(os.image));
        if (os == Os.LINUX) {
            Path script = Files.copy(
                    Path.of("src/app/patternkeep"), folder.resolve(os.image).resolve("patternkeep"));
            Files.setPosixFilePermissions(script, PosixFilePermissions.fromString("rwxr-xr-x"));
        }
        checkThatItJudges(folder.resolve(os.image).resolve(os.consoleLauncher));
        pack(folder);
    }

    /** The judge starts the runtime's own {@code bin/java}, and compiles against the runtime's classes. */
    private static void checkThatItJudges(Path launcher) throws Exception {
        runProgram(launcher, "--home", WORK.resolve("home"), "exercises", "--verify", "cap-shield");
    }

    /** The jar without the native libraries of other platforms. */
    private Path slimJar(Path slim) throws IOException {
        try (ZipFile fullJar = new ZipFile(JAR.toFile());
                ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(slim))) {
            for (ZipEntry entry : fullJar.stream().toList()) {
                if (!NATIVE.matcher(entry.getName()).matches() || runsHere(entry.getName())) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    fullJar.getInputStream(entry).transferTo(out);
                }
            }
        }
        return slim;
    }

    /** LWJGL has a folder for each platform; libGDX puts the processor into the file's name. */
    private boolean runsHere(String library) {
        if (library.contains("/")) {
            return library.startsWith(os.id() + "/" + processor() + "/");
        }
        return library.endsWith("64." + os.library) && library.contains("arm64") == arm;
    }

    private String processor() {
        return arm ? "arm64" : "x64";
    }

    private Path buildRuntime(Path jar) throws Exception {
        Set<String> modules = new TreeSet<>(MODULES);
        String needed = tool(
                "jdeps",
                "--multi-release",
                "17",
                "--ignore-missing-deps",
                "--print-module-deps",
                "-include",
                "patternkeep\\..*",
                jar);
        modules.addAll(List.of(needed.strip().split(",")));
        Path runtime = WORK.resolve("runtime");
        // Not compressed: the archive does that better, and the game starts sooner.
        tool(
                "jlink",
                "--add-modules",
                String.join(",", modules),
                "--strip-java-debug-attributes",
                "--no-header-files",
                "--no-man-pages",
                "--output",
                runtime);
        // Creates the class data sharing archive, which speeds up the start. A JDK has one, but jlink leaves it out.
        runProgram(runtime.resolve("bin/java"), "-Xshare:dump");
        return runtime;
    }

    private void buildLauncher(Path jar, Path runtime, Path folder) throws IOException {
        List<Object> options = new ArrayList<>(List.of("--type", "app-image", "--name", NAME, "--dest", folder));
        options.addAll(
                List.of("--input", jar.getParent(), "--main-jar", jar.getFileName(), "--runtime-image", runtime));
        options.addAll(List.of("--icon", Path.of("../assets/art", os.icon)));
        // The launcher does not read these from the jar's manifest.
        options.addAll(List.of("--java-options", "--enable-native-access=ALL-UNNAMED"));
        options.addAll(List.of("--java-options", "--add-exports=java.base/jdk.internal.misc=ALL-UNNAMED"));
        // macOS refuses a version that begins with 0.
        if (os != Os.MACOS || !version.startsWith("0")) {
            options.addAll(List.of("--app-version", version));
        }
        // A Windows program has a console either always or never, so the subcommands get their own launcher.
        if (os == Os.WINDOWS) {
            Path console = Files.writeString(WORK.resolve("console.properties"), "win-console=true\n");
            options.addAll(List.of("--add-launcher", NAME + "-console=" + console));
        }
        tool("jpackage", options.toArray());
    }

    private static void unpackLicences(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("licences"));
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            for (ZipEntry entry : jar.stream().toList()) {
                if (entry.getName().startsWith("licences/") && !entry.isDirectory()) {
                    Files.copy(jar.getInputStream(entry), folder.resolve(entry.getName()));
                }
            }
        }
    }

    /** Uses the system's tar, which keeps permissions and links. Windows has one too. */
    private void pack(Path folder) throws Exception {
        Path archive = folder.resolve(String.join("-", NAME, version, os.id(), processor()) + os.archive);
        List<Object> command = new ArrayList<>(List.of("tar", "-a", "-c", "-f", archive, "-C", folder, os.image));
        if (os == Os.MACOS) {
            command.add("licences");
        }
        runProgram(command.toArray());
        long size = Files.size(archive);
        System.out.printf(Locale.ROOT, "%s: %.1f MB%n", Path.of("desktop").resolve(archive), size / 1e6);
        if (size > MAX_BYTES) {
            throw new IllegalStateException("the application is larger than " + MAX_BYTES + " bytes");
        }
    }

    private static String tool(String name, Object... args) {
        StringWriter output = new StringWriter();
        PrintWriter out = new PrintWriter(output, true);
        ToolProvider tool = ToolProvider.findFirst(name)
                .orElseThrow(() -> new IllegalStateException("this Java has no " + name + "; use a full JDK"));
        if (tool.run(out, out, toStrings(args)) != 0) {
            throw new IllegalStateException(name + " failed:\n" + output);
        }
        return output.toString();
    }

    private static void runProgram(Object... command) throws Exception {
        Process process = new ProcessBuilder(toStrings(command))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(command[0] + " failed");
        }
    }

    private static String[] toStrings(Object... args) {
        return Stream.of(args).map(String::valueOf).toArray(String[]::new);
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    // Unlike Files.delete, this also removes a read-only file on Windows.
                    if (!file.toFile().delete()) {
                        throw new IOException("cannot delete " + file);
                    }
                }
            }
        }
    }
}
