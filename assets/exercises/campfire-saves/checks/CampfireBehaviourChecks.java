import patternkeep.learn.checks.*;

public class CampfireBehaviourChecks {
    @Check("reload returns to the latest rest, as before")
    void latestRest(Checker check) {
        check.step("The judge called rest on a new campfire.");
        int damage = check.randomInt(1, 60);
        Adventurer adventurer = new Adventurer();
        Campfire fire = new Campfire(adventurer);
        fire.rest();
        adventurer.hurt(damage);
        adventurer.pickUp("map");
        fire.rest();
        String saved = "health " + (100 - damage) + ", items [map]";
        for (String time : new String[] {"first", "second"}) {
            String done = "The adventurer rested with " + saved + ". Then the"
                    + " judge called hurt, pickUp and reload, for the " + time
                    + " time.";
            check.step(done);
            adventurer.hurt(9);
            adventurer.pickUp("key");
            fire.reload();
            check.equal(done + " describe", saved, adventurer.describe());
        }
    }

    @Check("reload does nothing before the first rest")
    void noRest(Checker check) {
        check.step("The judge called rest on a new campfire.");
        int damage = check.randomInt(1, 60);
        Adventurer adventurer = new Adventurer();
        Campfire fire = new Campfire(adventurer);
        new Campfire(adventurer).rest();
        adventurer.hurt(damage);
        String done = "The adventurer lost " + damage + " health. The judge"
                + " called reload on a campfire where nobody had rested.";
        check.step(done);
        fire.reload();
        check.equal(done + " describe",
                "health " + (100 - damage) + ", items []",
                adventurer.describe());
    }
}
