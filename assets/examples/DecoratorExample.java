interface Drink {                            // the shared interface
    int price();
}

class Coffee implements Drink {              // the wrapped object
    public int price() {
        return 200;
    }
}

record WithMilk(Drink inner) implements Drink {     // a decorator
    public int price() {
        return inner.price() + 50;
    }
}

record HalfPrice(Drink inner) implements Drink {    // a decorator
    public int price() {
        return inner.price() / 2;
    }
}

public class DecoratorExample {              // the client
    public static void main(String[] args) {
        Drink a = new HalfPrice(new WithMilk(new Coffee()));
        Drink b = new WithMilk(new HalfPrice(new Coffee()));
        System.out.println("a costs " + a.price() + " cents");
        System.out.println("b costs " + b.price() + " cents");
    }
}
