package patternkeep.tools.lessons;

import java.util.List;

/** The learner reads some code, and runs it. */
public record Demo(Sketch sketch, List<Excerpt> sources) implements Activity {}
