package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the third-party libraries and licences in the jar. */
class JarContentsIT {
    private static final List<String> LWJGL =
            List.of("lwjgl", "glfw/glfw", "jemalloc/jemalloc", "openal/openal", "opengl/lwjgl_opengl", "stb/lwjgl_stb");
    private static final List<String> GDX = List.of("gdx", "gdx-freetype", "jamepad");
    private static final Pattern LIBRARY = Pattern.compile("(?:.*/)?(?:lib)?(.*?)(?:arm)?(?:64)?\\.(?:so|dll|dylib)");

    private static Set<String> files;
    private static Set<String> credited;

    @BeforeAll
    static void readJar() throws IOException {
        try (ZipFile jar = new ZipFile(RunningGameProcess.JAR)) {
            files = jar.stream()
                    .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
            byte[] credits =
                    jar.getInputStream(jar.getEntry("licences/credits.md")).readAllBytes();
            credited = Pattern.compile("`([^`]+)`")
                    .matcher(new String(credits, StandardCharsets.UTF_8))
                    .results()
                    .map(found -> found.group(1).toLowerCase(Locale.ROOT))
                    .collect(Collectors.toSet());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "windows/x64, %s.dll, %s64.dll",
        "windows/x86, %s.dll, %s.dll",
        "macos/x64, lib%s.dylib, lib%s64.dylib",
        "macos/arm64, lib%s.dylib, lib%sarm64.dylib",
        "linux/x64, lib%s.so, lib%s64.so",
        "linux/arm64, lib%s.so, lib%sarm64.so",
        "linux/arm32, lib%s.so, lib%sarm.so"
    })
    void aPlatformHasEveryNativeLibrary(String platform, String lwjglName, String gdxName) {
        assertThat(missing(lwjglFor(platform, lwjglName))).isEmpty();
        assertThat(missing(GDX.stream().map(gdxName::formatted))).isEmpty();
    }

    @Test
    void windowsOnArmLacksOnlyWhatLibGdxDoesNotPublish() {
        assertThat(missing(lwjglFor("windows/arm64", "%s.dll"))).isEmpty();
        assertThat(missing(GDX.stream().map("%sarm64.dll"::formatted)))
                .as("once libGDX has them, NativesFolder, Packager and docs/contributing/release.md are out of date")
                .hasSameSizeAs(GDX);
    }

    @Test
    void macOsHasTheGlfwThatNeedsNoFlag() {
        assertThat(missing(Stream.of("x64", "arm64").map("macos/%s/org/lwjgl/glfw/libglfw_async.dylib"::formatted)))
                .isEmpty();
    }

    private static Stream<String> lwjglFor(String platform, String fileName) {
        return LWJGL.stream().map(part -> {
            int name = part.indexOf('/') + 1;
            return platform + "/org/lwjgl/" + part.substring(0, name) + fileName.formatted(part.substring(name));
        });
    }

    private static List<String> missing(Stream<String> wanted) {
        return wanted.filter(file -> !files.contains(file)).toList();
    }

    @Test
    void everyArtifactInTheJarIsCredited() throws IOException {
        Set<String> shipped = new TreeSet<>();
        for (String place : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path jar = Path.of(place);
            if (place.endsWith(".jar") && !jar.getFileName().toString().startsWith("patternkeep") && isShipped(jar)) {
                // Maven keeps a jar in ARTIFACT/VERSION.
                shipped.add(jar.getParent().getParent().getFileName().toString());
            }
        }

        assertThat(shipped)
                .contains("gdx", "asm")
                .as("the artifacts in docs/credits.md")
                .isSubsetOf(credited);
    }

    private static boolean isShipped(Path artifact) throws IOException {
        try (ZipFile jar = new ZipFile(artifact.toFile())) {
            return jar.stream()
                    .filter(entry -> !entry.isDirectory() && !entry.getName().startsWith("META-INF/"))
                    .anyMatch(entry -> files.contains(entry.getName().toLowerCase(Locale.ROOT)));
        }
    }

    @Test
    void everyNativeLibraryIsCredited() {
        assertThat(files.stream().map(LIBRARY::matcher).filter(Matcher::matches).map(found -> found.group(1)))
                .contains("openal")
                .as("the native libraries in docs/credits.md")
                .isSubsetOf(credited);
    }

    @Test
    void theLicenceTextsAreThoseThatTheCreditsName() {
        assertThat(files.stream().filter(file -> file.matches("licences/.*\\.txt")))
                .containsExactlyInAnyOrderElementsOf(credited.stream()
                        .filter(name -> name.endsWith(".txt"))
                        .map("licences/"::concat)
                        .toList());
    }

    @Test
    void copyleftLibrariesComeWithTheirSource() {
        assertThat(missing(Stream.of(
                        "javazoom/jl/decoder/bitstream.java",
                        "com/jcraft/jorbis/block.java",
                        "dev/dirs/projectdirectories.java",
                        "org/eclipse/jdt/internal/compiler/compiler.java")))
                .isEmpty();
    }

    @Test
    void noSignatureOfALibraryIsLeft() {
        assertThat(files).noneMatch(file -> file.matches("meta-inf/[^/]*\\.(sf|rsa|dsa|ec)"));
    }
}
