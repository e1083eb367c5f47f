package patternkeep.learn.lessons.model;

import java.util.List;
import patternkeep.learn.lessons.source.SourceExcerpt;

/** An activity: the learner only reads the page's text, and any source code beside it. */
public record TextPageActivity(List<SourceExcerpt> sources) implements PageActivity {}
