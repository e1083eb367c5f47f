package patternkeep.view.lens;

import patternkeep.lens.WhatIfResult;

/** Continues the game from the changed world of a what-if. A replay cannot do this. */
public interface WhatIfContinueHandler {
    /** Rewinds to the step of the what-if's event, and plays on from the changed world. */
    void continueFrom(WhatIfResult whatIf, String change);
}
