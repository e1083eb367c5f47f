package patternkeep.view;

import patternkeep.settings.Settings;
import patternkeep.view.input.KeyboardLayout;

/** What the game needs from the operating system and libGDX does not provide. */
public interface PlatformServices extends KeyboardLayout {
    boolean hasAudioDevice();

    /** Makes the window match the settings. */
    void applyWindowSettings(Settings settings);

    /** Returns the settings with the window's current size, unless the window fills the screen. */
    Settings withWindowSize(Settings settings);
}
