package patternkeep.script.runtime;

import patternkeep.io.BadInputException;
import patternkeep.io.FilePosition;
import patternkeep.script.syntax.ScriptLimits;

/** Counts how much of a {@link ScriptQuota} is used. Undo and roll-backs give nothing back: the work was done. */
public final class ScriptBudget {
    private final ScriptQuota quota;
    private long work;
    private int ticks;
    private int statements;
    private boolean exhausted;

    ScriptBudget(ScriptQuota quota) {
        this.quota = quota;
    }

    public void reset() {
        work = 0;
        ticks = 0;
        statements = 0;
        exhausted = false;
    }

    /** {@link ScriptWorkMeter} decides the cost. */
    void spend(long cost, FilePosition position) {
        if (cost > quota.maxWork() - work) {
            String advice = "; use fewer ticks, creatures, modifiers, observers, checksums or undos, or less text";
            throw exhaust(position, exceededMessage(quota.maxWork(), "steps of work") + advice);
        }
        work += cost;
    }

    void spendTicks(int count, FilePosition position) {
        if (count > quota.maxTicks() - ticks) {
            throw exhaust(position, exceededMessage(quota.maxTicks(), "ticks"));
        }
        ticks += count;
    }

    void spendStatement(FilePosition position) {
        if (++statements > quota.maxStatements()) {
            throw exhaust(position, exceededMessage(quota.maxStatements(), "statements run by macros"));
        }
    }

    /** Returns an error that no macro's handler may handle. */
    BadInputException exhaust(FilePosition position, String reason) {
        exhausted = true;
        return new BadInputException(position, reason);
    }

    boolean isExhausted() {
        return exhausted;
    }

    private String exceededMessage(long limit, String things) {
        return ScriptLimits.exceededMessage(limit, things + " " + quota.scope());
    }
}
