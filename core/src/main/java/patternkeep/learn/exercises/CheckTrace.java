package patternkeep.learn.exercises;

import patternkeep.lens.source.SourceFileFinder;
import patternkeep.lens.trace.CallTrace;

/**
 * The last calls into a learner's code before a check failed.
 *
 * @param trace it has no calls if the check never called that code
 * @param callId the call that went wrong: the one that threw, or else the last one that did some work
 */
public record CheckTrace(CallTrace trace, int callId, SourceFileFinder sources) {}
