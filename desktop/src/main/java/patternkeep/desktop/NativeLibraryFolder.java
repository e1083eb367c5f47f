package patternkeep.desktop;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Properties;

/** Moves libGDX's native libraries to an ASCII path on Windows, which cannot load them from any other. */
final class NativeLibraryFolder {
    private NativeLibraryFolder() {}

    /** libGDX and LWJGL unpack their libraries into the temporary folder, in a subfolder named after the user. */
    static void useAsciiPath(Properties system, Map<String, String> environment) {
        String user = system.getProperty("user.name", "");
        String path = system.getProperty("java.io.tmpdir", "") + user;
        boolean windows = system.getProperty("os.name", "").startsWith("Windows");
        if (windows && !StandardCharsets.US_ASCII.newEncoder().canEncode(path)) {
            String safeUser = "user" + Integer.toHexString(user.hashCode());
            String shared = environment.getOrDefault("ProgramData", "C:\\ProgramData");
            system.setProperty("java.io.tmpdir", shared + "\\Patternkeep-" + safeUser);
            system.setProperty("user.name", safeUser);
        }
    }

    static String whyNotLoaded(Properties system) {
        boolean windowsOnArm = system.getProperty("os.name", "").startsWith("Windows")
                && system.getProperty("os.arch", "").equals("aarch64");
        return windowsOnArm
                ? "libGDX has no native libraries for Windows on ARM. Use a Java for x86-64, which Windows emulates"
                : "its native libraries do not load on this machine";
    }
}
