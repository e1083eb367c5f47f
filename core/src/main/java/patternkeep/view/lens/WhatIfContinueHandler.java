package patternkeep.view.lens;

import patternkeep.lens.WhatIfResult;

/** The play that goes on from a what-if. A replay has none. */
public interface WhatIfContinueHandler {
    /** Goes back to the step of the what-if's mark, and on from its changed world. */
    void continueFrom(WhatIfResult whatIf, String change);
}
