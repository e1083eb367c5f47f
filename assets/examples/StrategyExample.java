interface Delivery { // strategy
    int cost(int kilos);
}

class ByPost implements Delivery { // concrete strategy
    public int cost(int kilos) { return 3 + 2 * kilos; }
}

class ByTruck implements Delivery { // concrete strategy
    public int cost(int kilos) { return Math.max(20, kilos); }
}

class Parcel { // context
    private final int kilos;
    private Delivery delivery = new ByPost();

    Parcel(int kilos) { this.kilos = kilos; }
    void setDelivery(Delivery next) { delivery = next; }
    int price() { return delivery.cost(kilos); }
}

public class StrategyExample {
    public static void main(String[] args) {
        Parcel parcel = new Parcel(4);
        System.out.println("By post: " + parcel.price());
        parcel.setDelivery(new ByTruck());
        System.out.println("By truck: " + parcel.price());
    }
}
