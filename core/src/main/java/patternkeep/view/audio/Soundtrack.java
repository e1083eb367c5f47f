package patternkeep.view.audio;

import patternkeep.rules.levels.Quest;
import patternkeep.tools.levels.Scenery;

/** What is heard for as long as a level is on the screen. */
public final class Soundtrack {
    private final Speaker speaker;
    private final Scenery scenery;

    public Soundtrack(Speaker speaker, Scenery scenery, Quest quest) {
        this.speaker = speaker;
        this.scenery = scenery;
    }

    /** Call it every frame. */
    public void keepPlaying() {
        speaker.hum("ambience-" + scenery.setting().id(), 1, 0);
        speaker.loop("music-" + scenery.setting().id());
    }
}
