package patternkeep.usercode.runtime;

/** Marks an error with which the game itself ends a run. It is not the fault of the user's code that it passes. */
public interface PassesThroughUserCode {}
