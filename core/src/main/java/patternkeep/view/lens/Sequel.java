package patternkeep.view.lens;

import patternkeep.tools.lens.WhatIf;

/** The play that goes on from a what-if. A replay has none. */
public interface Sequel {
    /** Goes back to the step of the what-if's mark, and on from its changed world. */
    void playOn(WhatIf whatIf, String change);
}
