public class HealingRecipe extends PotionRecipe {
    protected String ingredient() {
        return "moss";
    }

    protected int stirs(int bottles) {
        return 2 + bottles;
    }
}
