import java.util.ArrayList;
import java.util.List;

public class OrderProcess {
    /** Returns the names of the steps that ran. */
    public List<String> run(ShopOrder order) {
        List<String> ran = new ArrayList<>();
        ran.add("reserve");
        if (order.reserve()) {
            ran.add("charge");
            if (order.charge()) {
                ran.add("ship");
                order.ship();
                return ran;
            }
            ran.add("release");
            order.release();
        }
        ran.add("cancel");
        order.cancel();
        return ran;
    }
}
