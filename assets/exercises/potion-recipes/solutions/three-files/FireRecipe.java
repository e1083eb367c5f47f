public class FireRecipe extends PotionRecipe {
    public String ingredient() {
        return "ash";
    }

    public int stirs(int bottles) {
        return 3 * bottles;
    }

    public boolean needsCooling() {
        return true;
    }
}
