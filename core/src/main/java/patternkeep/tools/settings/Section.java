package patternkeep.tools.settings;

import patternkeep.rules.Named;

/** The tables of the file, in the order in which they are written. */
enum Section implements Named {
    CONTROLS,
    INPUT,
    WEAPONS,
    AUDIO,
    DISPLAY,
    ACCESSIBILITY
}
