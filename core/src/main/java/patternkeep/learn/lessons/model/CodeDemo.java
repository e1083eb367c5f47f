package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** An activity: the learner reads some code, and runs it. */
public record CodeDemo(PageScript script, List<SourceExcerpt> sources) implements PageActivity {}
