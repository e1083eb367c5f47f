package patternkeep.learn.examples.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import patternkeep.script.lesson.DrillContext;

/** Takes a lesson's requests to the quartermaster, and tells what came of each. */
final class ShopUndoDemo {
    private final DrillContext yard;
    private final GoldAccount account;
    private final UndoRedoInvoker invoker;
    private final IntFunction<UndoableOrder> purchase;

    ShopUndoDemo(DrillContext yard, int gold, IntFunction<UndoableOrder> purchase) {
        this.yard = yard;
        this.account = new GoldAccount(gold);
        this.invoker = new UndoRedoInvoker(account);
        this.purchase = purchase;
    }

    void run(String... requests) {
        yard.print("You have " + account.gold() + " gold.");
        for (String request : requests) {
            int before = account.gold();
            String description = handle(request);
            String result = account.gold() == before ? "nothing changes, still " : "now ";
            yard.print(description + ": " + result + account.gold() + " gold.");
        }
        yard.setVariable("gold", account.gold());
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
