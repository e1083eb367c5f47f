package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** The learner reads some code, and runs it. */
public record CodeDemo(PageScript script, List<SourceExcerpt> sources) implements PageActivity {}
