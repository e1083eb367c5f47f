package patternkeep.learn.examples.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import patternkeep.script.lesson.DrillContext;

/** Turns a lesson's requests into orders, and prints the result of each. */
final class ShopUndoDemo {
    private final DrillContext drill;
    private final GoldAccount account;
    private final UndoRedoInvoker invoker;
    private final IntFunction<UndoableOrder> purchase;

    ShopUndoDemo(DrillContext drill, int gold, IntFunction<UndoableOrder> purchase) {
        this.drill = drill;
        this.account = new GoldAccount(gold);
        this.invoker = new UndoRedoInvoker(account);
        this.purchase = purchase;
    }

    void run(String... requests) {
        drill.print("You have " + account.gold() + " gold.");
        for (String request : requests) {
            int before = account.gold();
            String description = handle(request);
            String result = account.gold() == before ? "nothing changes, still " : "now ";
            drill.print(description + ": " + result + account.gold() + " gold.");
        }
        drill.setVariable("gold", account.gold());
    }

    private String handle(String request) {
        if (request.equals("undo")) {
            invoker.undo();
            return "Undo";
        }
        if (request.equals("redo")) {
            invoker.redo();
            return "Redo";
        }
        if (!request.matches("[0-9]{1,5}(\\+[0-9]{1,5}){0,9}")) {
            throw new IllegalArgumentException("ask for undo, redo, a price, or up to ten prices such as 30+20");
        }
        List<UndoableOrder> parts = Arrays.stream(request.split("\\+"))
                .map(price -> purchase.apply(Integer.parseInt(price)))
                .toList();
        invoker.execute(parts.size() == 1 ? parts.get(0) : new MacroOrder(parts));
        return "Buy for " + request.replace("+", " + ");
    }
}
