package patternkeep.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;

class NativeLibraryFolderTest {
    private static Properties after(String os, String user) {
        Properties system = new Properties();
        system.putAll(Map.of("os.name", os, "user.name", user, "java.io.tmpdir", "C:\\Users\\" + user + "\\Temp"));
        NativeLibraryFolder.useAsciiPath(system, Map.of("ProgramData", "D:\\Shared"));
        return system;
    }

    @Test
    void aWindowsUserWithAnAccentUnpacksElsewhere() {
        Properties system = after("Windows 11", "Zoë");
        assertThat(system.getProperty("java.io.tmpdir"))
                .startsWith("D:\\Shared\\")
                .matches("\\p{ASCII}+");
        assertThat(system.getProperty("user.name")).matches("\\p{ASCII}+");
    }

    @Test
    void everyoneElseIsLeftAlone() {
        assertThat(after("Windows 11", "Zoe")).containsEntry("user.name", "Zoe");
        assertThat(after("Linux", "Zoë")).containsEntry("user.name", "Zoë");
    }

    @Test
    void windowsOnArmIsToldWhichJavaToUse() {
        Properties system = after("Windows 11", "Zoe");
        assertThat(NativeLibraryFolder.whyNotLoaded(system)).doesNotContain("ARM");

        system.setProperty("os.arch", "aarch64");
        assertThat(NativeLibraryFolder.whyNotLoaded(system)).contains("Use a Java for x86-64");
    }
}
