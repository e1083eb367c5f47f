package patternkeep.tools.console;

import patternkeep.tools.text.BadInput;
import patternkeep.tools.text.Place;

/** What has been spent of an allowance. Undo and roll-backs refund nothing: the work was done. */
final class Budget {
    private final Allowance allowance;
    private long steps;
    private int ticks;
    private int statements;
    private boolean exhausted;

    Budget(Allowance allowance) {
        this.allowance = allowance;
    }

    void renew() {
        steps = 0;
        ticks = 0;
        statements = 0;
        exhausted = false;
    }

    /** See {@link Workload} for what costs how many steps. */
    void spend(long cost, Place place) {
        if (cost > allowance.work() - steps) {
            String advice = "; use fewer ticks, creatures, modifiers, observers, checksums or undos, or less text";
            throw refusal(place, beyond(allowance.work(), "steps of work") + advice);
        }
        steps += cost;
    }

    void spendTicks(int count, Place place) {
        if (count > allowance.ticks() - ticks) {
            throw refusal(place, beyond(allowance.ticks(), "ticks"));
        }
        ticks += count;
    }

    void spendStatement(Place place) {
        if (++statements > allowance.statements()) {
            throw refusal(place, beyond(allowance.statements(), "statements run by macros"));
        }
    }

    /** A failure that no macro's handler may take. */
    BadInput refusal(Place place, String reason) {
        exhausted = true;
        return new BadInput(place, reason);
    }

    boolean exhausted() {
        return exhausted;
    }

    private String beyond(long limit, String things) {
        return Limits.beyond(limit, things + " " + allowance.span());
    }
}
