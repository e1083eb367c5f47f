package patternkeep.view;

import patternkeep.tools.settings.Settings;
import patternkeep.view.input.KeyLayout;

/** What the game needs from the machine that libGDX does not offer. */
public interface Platform extends KeyLayout {
    boolean hasAudioDevice();

    /** Makes the window match the settings. */
    void arrangeWindow(Settings settings);

    /** The settings with the window's present size in them, unless it fills the screen. */
    Settings withWindowSize(Settings settings);
}
