import patternkeep.learn.checks.*;

public class DragonFightBehaviourChecks {
    @Check("The bar and the music follow the health, as before")
    void status(Checker check) {
        check.step("The judge hit the dragon of a new DragonFight.");
        int start = check.randomInt(60, 200);
        int damage = check.randomInt(1, 50);
        DragonFight fight = new DragonFight(start);
        DragonFight other = new DragonFight(start);
        fight.health().hit(damage);
        String done = "A dragon with " + start + " health took " + damage;
        check.equal(done + " damage. status",
                "bar " + (start - damage) + ", music battle", fight.status());
        fight.health().hit(start);
        check.equal(done + " damage, and then " + start + ". status",
                "bar 0, music victory", fight.status());
        check.equal("The status of a second fight, with no hits",
                "bar " + start + ", music battle", other.status());
    }
}
