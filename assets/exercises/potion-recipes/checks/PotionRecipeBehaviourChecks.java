import java.util.List;
import patternkeep.learn.checks.*;

public class PotionRecipeBehaviourChecks {
    @Check("Both recipes have the same steps as before")
    void steps(Checker check) {
        check.step("The judge called brew on both recipes.");
        HealingRecipe healing = new HealingRecipe();
        FireRecipe fire = new FireRecipe();
        for (String time : List.of("first", "second")) {
            int bottles = check.randomInt(2, 30);
            String fill = "fill " + bottles + " bottles";
            String done = " brewed " + bottles + " bottles, in its " + time
                    + " brew. Steps";
            check.equal("HealingRecipe" + done,
                    List.of("boil water", "add moss",
                            "stir " + (bottles + 2) + " times", fill),
                    healing.brew(bottles));
            check.equal("FireRecipe" + done,
                    List.of("boil water", "add ash",
                            "stir " + (bottles * 3) + " times", "cool", fill),
                    fire.brew(bottles));
        }
    }
}
