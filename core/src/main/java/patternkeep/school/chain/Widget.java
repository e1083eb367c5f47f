package patternkeep.school.chain;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;
import java.util.function.Consumer;
import patternkeep.rules.Role;

/** A part of the screen, with one listener for a click's way in and one for its way out. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "handler")
record Widget(String name, Consumer<Click> onCapture, Consumer<Click> onBubble) {
    void capture(Click click) {
        onCapture.accept(click);
    }

    void bubble(Click click) {
        onBubble.accept(click);
    }
}
