interface Log {                                  // abstract object
    void write(String line);
}

class ConsoleLog implements Log {                // real object
    public void write(String line) {
        System.out.println("Log: " + line);
    }
}

class NullLog implements Log {                   // null object
    public void write(String line) { }
}

record Shop(Log log) {                           // client
    void sell(String item) {
        log.write("selling " + item);            // no null check
        System.out.println("Sold " + item);
    }
}

public class NullObjectExample {
    public static void main(String[] args) {
        new Shop(new ConsoleLog()).sell("a book");
        new Shop(new NullLog()).sell("a pen");
    }
}
