import java.util.ArrayList;
import java.util.List;

/** An order in a web shop. It remembers what was done to it. */
public class ShopOrder {
    private final List<String> done = new ArrayList<>();
    private final int price;
    private final boolean inStock;
    private final int money;

    public ShopOrder(int price, boolean inStock, int money) {
        this.price = price;
        this.inStock = inStock;
        this.money = money;
    }

    public int price() {
        return price;
    }

    /** Returns false if the goods are not in stock. */
    public boolean reserve() {
        done.add("reserve");
        return inStock;
    }

    /** Returns false if the customer has too little money. */
    public boolean charge() {
        done.add("charge");
        return money >= price;
    }

    public void ship() {
        done.add("ship");
    }

    /** Makes the reserved goods free for other orders. */
    public void release() {
        done.add("release");
    }

    public void cancel() {
        done.add("cancel");
    }

    /** The names of the methods above that were called, in order. */
    public List<String> done() {
        return List.copyOf(done);
    }
}
