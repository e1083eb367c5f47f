import java.util.ArrayList;
import java.util.List;

public class HealingRecipe {
    List<String> brew(int bottles) {
        List<String> steps = new ArrayList<>();
        steps.add("boil water");
        steps.add("add moss");
        steps.add("stir " + (bottles + 2) + " times");
        steps.add("fill " + bottles + " bottles");
        return steps;
    }
}

class FireRecipe {
    List<String> brew(int bottles) {
        List<String> steps = new ArrayList<>();
        steps.add("boil water");
        steps.add("add ash");
        steps.add("stir " + (bottles * 3) + " times");
        steps.add("cool");
        steps.add("fill " + bottles + " bottles");
        return steps;
    }
}
