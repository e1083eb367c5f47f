package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The methods that Jazzer calls. It finds them by name, so the tests compile without Jazzer. */
public final class JazzerEntryPoint {
    static final String TALLY = ": fed ";

    private static FuzzTarget target;
    private static long fed;
    private static long accepted;

    private JazzerEntryPoint() {}

    public static void fuzzerInitialize(String[] arguments) throws IOException {
        target = FuzzRunner.targets(Files.createDirectories(Path.of("home"))).get(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        fed++;
        accepted += target.feed(input) ? 1 : 0;
    }

    /** Prints how many inputs were accepted. If almost none were, only the first check was tested. */
    public static void fuzzerTearDown() {
        System.out.println(TALLY + fed + " inputs, of which " + accepted + " were accepted");
    }
}
