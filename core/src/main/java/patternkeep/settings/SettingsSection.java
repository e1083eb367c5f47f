package patternkeep.settings;

import patternkeep.rules.HasTextId;

/** The tables of the file, in the order in which they are written. */
enum SettingsSection implements HasTextId {
    CONTROLS,
    INPUT,
    WEAPONS,
    AUDIO,
    DISPLAY,
    ACCESSIBILITY
}
