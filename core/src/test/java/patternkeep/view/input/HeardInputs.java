package patternkeep.view.input;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.commands.Input;

/** Writes down what a device sends: +NAME for a press and -NAME for a release. */
final class HeardInputs implements InputSink {
    final List<String> heard = new ArrayList<>();

    @Override
    public void pressed(Input input) {
        heard.add("+" + input.name());
    }

    @Override
    public void released(Input input) {
        heard.add("-" + input.name());
    }

    @Override
    public void typed(char letter) {
        heard.add("typed " + letter);
    }

    @Override
    public void pointerMoved(int x, int y) {}

    @Override
    public void namelessKey() {
        heard.add("nameless");
    }

    @Override
    public void interrupted() {
        heard.add("interrupted");
    }
}
