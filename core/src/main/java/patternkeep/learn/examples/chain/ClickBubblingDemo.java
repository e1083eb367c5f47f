package patternkeep.learn.examples.chain;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.learn.examples.chain.ClickDispatcher.ClickEvent;
import patternkeep.learn.examples.chain.ClickDispatcher.ClickableWidget;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.DrillContext;

/** Clicks a Buy button. The button is on a shelf, and the shelf on a background that closes the shop when clicked. */
final class ClickBubblingDemo {
    private final DrillContext drill;
    private final StopPoint stop;
    private boolean bought;
    private boolean open = true;

    /** Where the click is stopped. */
    enum StopPoint implements HasTextId {
        NOWHERE,
        BUTTON,
        SHELF
    }

    ClickBubblingDemo(DrillContext drill, StopPoint stop) {
        this.drill = drill;
        this.stop = stop;
    }

    void clickBuy() {
        ClickableWidget background =
                new ClickableWidget("background", printing("capture: background"), click -> close());
        ClickableWidget shelf = new ClickableWidget("shelf", this::checkStock, printing("bubble: shelf"));
        ClickableWidget button = new ClickableWidget("button", printing("capture: button"), this::buy);
        new ClickDispatcher(List.of(background, shelf, button)).dispatch(new ClickEvent());
        drill.setVariable("bought", bought);
        drill.setVariable("open", open);
    }

    private Consumer<ClickEvent> printing(String line) {
        return click -> drill.print(line);
    }

    private void checkStock(ClickEvent click) {
        if (stop == StopPoint.SHELF) {
            drill.print("capture: shelf is empty, and stops the click");
            click.stop();
        } else {
            drill.print("capture: shelf");
        }
    }

    private void buy(ClickEvent click) {
        bought = true;
        drill.print("bubble: button buys a shield");
        if (stop == StopPoint.BUTTON) {
            click.stop();
        }
    }

    private void close() {
        open = false;
        drill.print("bubble: background closes the shop");
    }
}
