package patternkeep.view.audio;

import static patternkeep.rules.DesignPattern.NULL_OBJECT;

import patternkeep.rules.Role;

/** Plays nothing. It is used when the computer has no audio device. */
@Role(pattern = NULL_OBJECT, as = "null object")
public final class SilentSpeaker implements Speaker {
    @Override
    public void play(String sound, float loudness, float pan) {}

    @Override
    public void keepLooping(String sound, float loudness, float pan) {}

    @Override
    public void keepMusicPlaying(String music) {}

    @Override
    public void dispose() {}
}
