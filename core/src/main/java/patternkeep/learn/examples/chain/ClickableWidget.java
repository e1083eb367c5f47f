package patternkeep.learn.examples.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.function.Consumer;
import patternkeep.rules.Role;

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
