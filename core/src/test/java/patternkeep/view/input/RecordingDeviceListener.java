package patternkeep.view.input;

import java.util.ArrayList;
import java.util.List;
import patternkeep.input.KeyOrButton;

/** Records the events of a device: +NAME for a press and -NAME for a release. */
final class RecordingDeviceListener implements InputEventListener {
    final List<String> events = new ArrayList<>();

    @Override
    public void pressed(KeyOrButton input) {
        events.add("+" + input.name());
    }

    @Override
    public void released(KeyOrButton input) {
        events.add("-" + input.name());
    }

    @Override
    public void typed(char letter) {
        events.add("typed " + letter);
    }

    @Override
    public void pointerMoved(int x, int y) {}

    @Override
    public void unknownKeyPressed() {
        events.add("nameless");
    }

    @Override
    public void interrupted() {
        events.add("interrupted");
    }
}
