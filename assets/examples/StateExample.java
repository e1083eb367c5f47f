interface OrderState { // state: a method returns the next state
    default OrderState pay() { return this; }
    default OrderState send() { return this; }
}
class Unpaid implements OrderState { // concrete state
    public OrderState pay() {
        System.out.println("The order is paid.");
        return new Paid();
    }
}
class Paid implements OrderState { // concrete state
    public OrderState send() {
        System.out.println("The order is sent.");
        return new Sent();
    }
}
class Sent implements OrderState {} // ignores both requests
class Order { // context
    private OrderState state = new Unpaid();
    void pay() { state = state.pay(); }
    void send() { state = state.send(); }
}
public class StateExample {
    public static void main(String[] args) {
        Order order = new Order();
        order.send(); // Unpaid ignores this request
        order.pay();
        order.send();
    }
}
