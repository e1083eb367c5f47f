import java.util.*;

interface PriceObserver {                    // the observer type
    void priceChanged(int price);
}

class Product {                              // the subject
    private final List<PriceObserver> observers = new ArrayList<>();
    void subscribe(PriceObserver o) { observers.add(o); }
    void unsubscribe(PriceObserver o) { observers.remove(o); }

    void changePrice(int price) {
        // Loop over a copy: an observer may unsubscribe in its call.
        for (PriceObserver observer : List.copyOf(observers)) {
            observer.priceChanged(price);
        }
    }
}

public class ObserverExample {               // the client
    public static void main(String[] args) {
        Product book = new Product();
        PriceObserver email = p -> System.out.println("Email: " + p);
        book.subscribe(email);
        book.subscribe(p -> System.out.println("Web page: " + p));
        book.changePrice(25);
        book.unsubscribe(email);
        book.changePrice(19);
    }
}
