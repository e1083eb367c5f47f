import java.util.List;
import patternkeep.learn.checks.*;

public class PotionRecipeChangeChecks {
    private static final String NEEDS = "the abstract class PotionRecipe with"
            + " brew, ingredient, stirs and needsCooling. Both old recipes"
            + " must extend it";

    @Check(value = "A new recipe needs only the two abstract steps",
            needs = NEEDS)
    void newRecipe(Checker check) {
        check.step("The judge called brew on its own recipe.");
        int bottles = check.randomInt(2, 30);
        SeasonRecipe recipe = new SeasonRecipe();
        for (String herb : check.shuffled(List.of("mint", "sage"))) {
            recipe.herb = herb;
            check.equal(
                    "The ingredient of the judge's recipe is now " + herb
                            + ". It brewed " + bottles + " bottles. Steps",
                    List.of("boil water", "add " + herb,
                            "stir " + (bottles * 2) + " times",
                            "fill " + bottles + " bottles"),
                    recipe.brew(bottles));
        }
    }

    @Check(value = "A new recipe can override the hook", needs = NEEDS)
    void hook(Checker check) {
        check.step("The judge called brew on its own recipe.");
        int bottles = check.randomInt(2, 30);
        PotionRecipe recipe = new SeasonRecipe() {
            @Override
            public boolean needsCooling() {
                return true;
            }
        };
        check.equal(
                "needsCooling of the judge's recipe returns true. It brewed "
                        + bottles + " bottles. Steps",
                List.of("boil water", "add mint",
                        "stir " + (bottles * 2) + " times", "cool",
                        "fill " + bottles + " bottles"),
                recipe.brew(bottles));
    }

    @Check(value = "The old recipes use the template method", needs = NEEDS)
    void oldRecipes(Checker check) {
        check.step("The judge called brew on the old recipes, and on a"
                + " subclass of FireRecipe.");
        int bottles = check.randomInt(2, 30);
        List<PotionRecipe> old = List.of(new HealingRecipe(), new FireRecipe());
        for (PotionRecipe recipe : old) {
            List<String> classes =
                    check.callsDuring(() -> recipe.brew(bottles)).stream()
                            .filter(call -> call.method().equals("brew"))
                            .map(Call::className)
                            .toList();
            check.isTrue(classes.contains("PotionRecipe"), "The judge called"
                    + " brew on an old recipe. It expected the brew method of"
                    + " PotionRecipe to run, but only that of "
                    + String.join(" and ", classes) + " ran.");
        }
        check.equal("needsCooling() of FireRecipe",
                true, old.get(1).needsCooling());
        PotionRecipe lava = new FireRecipe() {
            @Override
            public String ingredient() {
                return "lava";
            }
        };
        check.equal(
                "The judge extended FireRecipe, with the ingredient lava. It"
                        + " brewed " + bottles + " bottles. Steps",
                List.of("boil water", "add lava",
                        "stir " + (bottles * 3) + " times", "cool",
                        "fill " + bottles + " bottles"),
                lava.brew(bottles));
    }

    static class SeasonRecipe extends PotionRecipe {
        String herb = "mint";

        @Override
        public String ingredient() {
            return herb;
        }

        @Override
        public int stirs(int bottles) {
            return bottles * 2;
        }
    }
}
