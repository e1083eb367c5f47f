package patternkeep.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What Jazzer calls. It finds these methods by name, so the tests compile without it. */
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

    /** A target that accepts next to nothing has tested little but the first check. */
    public static void fuzzerTearDown() {
        System.out.println(TALLY + fed + " inputs, of which " + accepted + " were accepted");
    }
}
