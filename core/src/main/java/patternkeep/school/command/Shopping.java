package patternkeep.school.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import patternkeep.tools.console.Yard;

/** Takes a lesson's requests to the quartermaster, and tells what came of each. */
final class Shopping {
    private final Yard yard;
    private final Account account;
    private final Quartermaster quartermaster;
    private final IntFunction<Order> purchase;

    Shopping(Yard yard, int gold, IntFunction<Order> purchase) {
        this.yard = yard;
        this.account = new Account(gold);
        this.quartermaster = new Quartermaster(account);
        this.purchase = purchase;
    }

    void ask(String... requests) {
        yard.say("You have " + account.gold() + " gold.");
        for (String request : requests) {
            int before = account.gold();
            String deed = carryOut(request);
            String result = account.gold() == before ? "nothing changes, still " : "now ";
            yard.say(deed + ": " + result + account.gold() + " gold.");
        }
        yard.keep("gold", account.gold());
    }

    private String carryOut(String request) {
        if (request.equals("undo")) {
            quartermaster.undo();
            return "Undo";
        }
        if (request.equals("redo")) {
            quartermaster.redo();
            return "Redo";
        }
        if (!request.matches("[0-9]{1,5}(\\+[0-9]{1,5}){0,9}")) {
            throw new IllegalArgumentException("ask for undo, redo, a price, or up to ten prices such as 30+20");
        }
        List<Order> parts = Arrays.stream(request.split("\\+"))
                .map(price -> purchase.apply(Integer.parseInt(price)))
                .toList();
        quartermaster.take(parts.size() == 1 ? parts.get(0) : new Bundle(parts));
        return "Buy for " + request.replace("+", " + ");
    }
}
