package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** Sends a click through the widgets under the mouse, which are listed outermost first. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
record ClickDispatcher(List<ClickableWidget> widgets) {
    void dispatch(ClickEvent click) {
        // Capture: from the outermost widget to the one that was clicked.
        for (int i = 0; i < widgets.size() && !click.isStopped(); i++) {
            widgets.get(i).capture(click);
        }
        // Bubble: back to the outermost widget.
        for (int i = widgets.size() - 1; i >= 0 && !click.isStopped(); i--) {
            widgets.get(i).bubble(click);
        }
    }

    /** A mouse click. Any widget may stop it. */
    static final class ClickEvent {
        private boolean stopped;

        void stop() {
            stopped = true;
        }

        boolean isStopped() {
            return stopped;
        }
    }

    /** A part of the screen, with one listener for the capture phase and one for the bubble phase. */
    @Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
    record ClickableWidget(String name, Consumer<ClickEvent> onCapture, Consumer<ClickEvent> onBubble) {
        void capture(ClickEvent click) {
            onCapture.accept(click);
        }

        void bubble(ClickEvent click) {
            onBubble.accept(click);
        }
    }
}
