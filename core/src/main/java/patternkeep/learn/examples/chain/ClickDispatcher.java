package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import patternkeep.rules.Role;

/** The widgets under the mouse, outermost first. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
record ClickDispatcher(List<ClickableWidget> widgets) {
    void dispatch(ClickEvent click) {
        // In, from the outermost widget to the one that was clicked.
        for (int i = 0; i < widgets.size() && !click.isStopped(); i++) {
            widgets.get(i).capture(click);
        }
        // And out again.
        for (int i = widgets.size() - 1; i >= 0 && !click.isStopped(); i--) {
            widgets.get(i).bubble(click);
        }
    }
}
