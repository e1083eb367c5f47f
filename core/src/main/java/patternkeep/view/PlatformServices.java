package patternkeep.view;

import patternkeep.settings.Settings;
import patternkeep.view.input.KeyboardLayout;

/** What the game needs from the machine that libGDX does not offer. */
public interface PlatformServices extends KeyboardLayout {
    boolean hasAudioDevice();

    /** Makes the window match the settings. */
    void applyWindowSettings(Settings settings);

    /** The settings with the window's present size in them, unless it fills the screen. */
    Settings withWindowSize(Settings settings);
}
