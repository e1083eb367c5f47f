package patternkeep.school.chain;

import java.util.List;
import java.util.function.Consumer;
import patternkeep.rules.Named;
import patternkeep.tools.console.Yard;

/** A Buy button, on a shelf, on a backdrop that closes the shop when it is clicked. */
final class Shop {
    private final Yard yard;
    private final Stop stop;
    private boolean bought;
    private boolean open = true;

    /** Where the click is stopped. */
    enum Stop implements Named {
        NOWHERE,
        BUTTON,
        SHELF
    }

    Shop(Yard yard, Stop stop) {
        this.yard = yard;
        this.stop = stop;
    }

    void clickBuy() {
        Widget backdrop = new Widget("backdrop", saying("capture: backdrop"), click -> close());
        Widget shelf = new Widget("shelf", this::checkStock, saying("bubble: shelf"));
        Widget button = new Widget("button", saying("capture: button"), this::buy);
        new ClickPath(List.of(backdrop, shelf, button)).fire(new Click());
        yard.keep("bought", bought);
        yard.keep("open", open);
    }

    private Consumer<Click> saying(String line) {
        return click -> yard.say(line);
    }

    private void checkStock(Click click) {
        boolean soldOut = stop == Stop.SHELF;
        yard.say(soldOut ? "capture: shelf is sold out, and stops the click" : "capture: shelf");
        if (soldOut) {
            click.stop();
        }
    }

    private void buy(Click click) {
        bought = true;
        yard.say("bubble: button buys a shield");
        if (stop == Stop.BUTTON) {
            click.stop();
        }
    }

    private void close() {
        open = false;
        yard.say("bubble: backdrop closes the shop");
    }
}
