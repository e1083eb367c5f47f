import java.util.Map;

interface Formula {                             // abstract expression
    int evaluate(Map<String, Integer> context);
}
record Constant(int value) implements Formula {            // terminal
    public int evaluate(Map<String, Integer> context) { return value; }
}
record Variable(String name) implements Formula {          // terminal
    public int evaluate(Map<String, Integer> context) {
        return context.get(name);
    }
}
record Sum(Formula left, Formula right)                 // nonterminal
        implements Formula {
    public int evaluate(Map<String, Integer> context) {
        return left.evaluate(context) + right.evaluate(context);
    }
}
public class InterpreterExample {                            // client
    public static void main(String[] args) {
        Formula total = new Sum(new Variable("price"), new Constant(5));
        System.out.println(total.evaluate(Map.of("price", 20)));
        System.out.println(total.evaluate(Map.of("price", 70)));
    }
}
