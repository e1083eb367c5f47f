package patternkeep.view.lens.model;

import java.util.ArrayList;
import java.util.List;
import patternkeep.lens.EventHistory;
import patternkeep.lens.WhatIfResult;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.script.GameConsole;

/** A copy of the world just before an event, and the console statements that have changed it. */
public final class WhatIfExperiment {
    private final EventHistory history;
    private final EventTraceAndSnapshots details;
    private final MapLevelRunner copy;
    private final List<String> statements = new ArrayList<>();

    public WhatIfExperiment(EventHistory history, EventTraceAndSnapshots details) {
        this.history = history;
        this.details = details;
        copy = MapLevelRunner.rerunFrom(details.before());
    }

    /** Each button of the what-if screen runs a console statement. */
    public void run(String statement) {
        GameConsole.runOnce(copy, statement);
        addStatement(statement);
    }

    /** For a statement that a console has already run on the copy. */
    public void addStatement(String statement) {
        statements.add(statement);
    }

    public WhatIfResult result() {
        return history.whatIf(event(), other -> other.resume(copy.world().save()));
    }

    /** The statements so far. Empty until there is one. */
    public String change() {
        return String.join("; ", statements);
    }

    public MapLevelRunner copy() {
        return copy;
    }

    public LensEvent event() {
        return details.event();
    }

    /** The event as it was. */
    public EventTraceAndSnapshots details() {
        return details;
    }
}
