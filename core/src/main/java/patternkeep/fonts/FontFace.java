package patternkeep.fonts;

import java.nio.file.Path;

/** One font, and where it is stored. */
public sealed interface FontFace {
    /** The fonts that come with the game. */
    enum Bundled implements FontFace {
        REGULAR("inter/Inter-Regular.otf"),
        BOLD("inter/Inter-SemiBold.otf"),
        MONO("jetbrains_mono/JetBrainsMono-Regular.ttf");

        private final String file;

        Bundled(String file) {
            this.file = file;
        }

        /** Its path on the class path. */
        public String resource() {
            return "com/formdev/flatlaf/fonts/" + file;
        }
    }

    /**
     * A font of the operating system.
     *
     * @param index which font of a collection ({@code .ttc}) it is; 0 in any other file
     */
    record Installed(Path file, int index) implements FontFace {}
}
