import java.util.ArrayList;
import java.util.List;

abstract class PotionRecipe {
    final List<String> brew(int bottles) {
        List<String> steps = new ArrayList<>();
        steps.add("boil water");
        steps.add("add " + ingredient());
        steps.add("stir " + stirs(bottles) + " times");
        if (needsCooling()) {
            steps.add("cool");
        }
        steps.add("fill " + bottles + " bottles");
        return steps;
    }

    abstract String ingredient();

    abstract int stirs(int bottles);

    boolean needsCooling() {
        return false;
    }
}

public class HealingRecipe extends PotionRecipe {
    @Override
    String ingredient() {
        return "moss";
    }

    @Override
    int stirs(int bottles) {
        return bottles + 2;
    }
}

class FireRecipe extends PotionRecipe {
    @Override
    String ingredient() {
        return "ash";
    }

    @Override
    int stirs(int bottles) {
        return bottles * 3;
    }

    @Override
    boolean needsCooling() {
        return true;
    }
}
