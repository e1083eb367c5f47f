interface Approver {                         // the handler type
    String approve(int euros);
}

record Employee(String name, int limit, Approver next)
        implements Approver {                // a concrete handler
    public String approve(int euros) {
        if (euros <= limit) {
            return "approved by " + name;    // handle the request
        }
        return next.approve(euros);          // or pass it on
    }
}

class Refusal implements Approver {          // the last handler
    public String approve(int euros) {
        return "refused";
    }
}

public class ChainExample {                  // the client
    public static void main(String[] args) {
        Approver last = new Refusal();
        Approver second = new Employee("director", 1000, last);
        Approver first = new Employee("manager", 100, second);
        System.out.println("50: " + first.approve(50));
        System.out.println("700: " + first.approve(700));
        System.out.println("9000: " + first.approve(9000));
    }
}
