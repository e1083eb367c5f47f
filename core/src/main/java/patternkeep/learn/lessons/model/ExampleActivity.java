package patternkeep.learn.lessons.model;

import patternkeep.usercode.SourceFile;

/** An activity: the learner reads and runs a short, whole program. Only the game's own examples can be named. */
public record ExampleActivity(String className, SourceFile source) implements PageActivity {
    public static final int MAX_LINES = 30;
    public static final int MAX_COLUMNS = 72;
}
