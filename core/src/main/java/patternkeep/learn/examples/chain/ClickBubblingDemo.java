package patternkeep.learn.examples.chain;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.learn.examples.chain.ClickDispatcher.ClickEvent;
import patternkeep.learn.examples.chain.ClickDispatcher.ClickableWidget;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.DrillContext;

/** Clicks a Buy button. The button is on a shelf, and the shelf on a backdrop that closes the shop when clicked. */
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
        ClickableWidget backdrop = new ClickableWidget("backdrop", printing("capture: backdrop"), click -> close());
        ClickableWidget shelf = new ClickableWidget("shelf", this::checkStock, printing("bubble: shelf"));
        ClickableWidget button = new ClickableWidget("button", printing("capture: button"), this::buy);
        new ClickDispatcher(List.of(backdrop, shelf, button)).dispatch(new ClickEvent());
        drill.setVariable("bought", bought);
        drill.setVariable("open", open);
    }

    private Consumer<ClickEvent> printing(String line) {
        return click -> drill.print(line);
    }

    private void checkStock(ClickEvent click) {
        if (stop == StopPoint.SHELF) {
            drill.print("capture: shelf is sold out, and stops the click");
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
        drill.print("bubble: backdrop closes the shop");
    }
}
