package patternkeep.learn.examples.chain;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.HasTextId;
import patternkeep.script.lesson.DrillContext;

/** A Buy button, on a shelf, on a backdrop that closes the shop when it is clicked. */
final class ClickBubblingDemo {
    private final DrillContext yard;
    private final StopPoint stop;
    private boolean bought;
    private boolean open = true;

    /** Where the click is stopped. */
    enum StopPoint implements HasTextId {
        NOWHERE,
        BUTTON,
        SHELF
    }

    ClickBubblingDemo(DrillContext yard, StopPoint stop) {
        this.yard = yard;
        this.stop = stop;
    }

    void clickBuy() {
        ClickableWidget backdrop = new ClickableWidget("backdrop", printing("capture: backdrop"), click -> close());
        ClickableWidget shelf = new ClickableWidget("shelf", this::checkStock, printing("bubble: shelf"));
        ClickableWidget button = new ClickableWidget("button", printing("capture: button"), this::buy);
        new ClickDispatcher(List.of(backdrop, shelf, button)).dispatch(new ClickEvent());
        yard.setVariable("bought", bought);
        yard.setVariable("open", open);
    }

    private Consumer<ClickEvent> printing(String line) {
        return click -> yard.print(line);
    }

    private void checkStock(ClickEvent click) {
        if (stop == StopPoint.SHELF) {
            yard.print("capture: shelf is sold out, and stops the click");
            click.stop();
        } else {
            yard.print("capture: shelf");
        }
    }

    private void buy(ClickEvent click) {
        bought = true;
        yard.print("bubble: button buys a shield");
        if (stop == StopPoint.BUTTON) {
            click.stop();
        }
    }

    private void close() {
        open = false;
        yard.print("bubble: backdrop closes the shop");
    }
}
