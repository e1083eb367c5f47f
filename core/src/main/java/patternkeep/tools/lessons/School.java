package patternkeep.tools.lessons;

import java.nio.file.Path;
import java.util.function.Consumer;
import patternkeep.tools.lens.SceneTracer;
import patternkeep.tools.lens.probe.Code;

/** All that the lesson screens share while the game runs. */
public record School(Library library, Learned learned, SceneTracer tracer) {
    public static School in(Path home, Consumer<String> notices) {
        return new School(new Library(), new Learned(home, notices), new SceneTracer(Code.ofGame()));
    }
}
