package patternkeep.learn.exercises.report;

import patternkeep.learn.exercises.Verdict;
import patternkeep.rules.HasTextId;

/** The formats in which {@code patternkeep judge} prints a verdict. */
public enum VerdictFormat implements HasTextId {
    TEXT,
    JSON,
    JUNIT;

    /** The result has line feeds between its lines, and none at its end. */
    public String write(Verdict verdict) {
        return switch (this) {
            case TEXT -> VerdictTextWriter.write(verdict);
            case JSON -> VerdictJsonWriter.write(verdict);
            case JUNIT -> VerdictJunitWriter.write(verdict);
        };
    }
}
