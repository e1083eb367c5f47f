import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class DragonFightChangeChecks {
    private static final String NEEDS = "the interface HealthListener, the"
            + " constructor DragonHealth(int), and the methods addListener,"
            + " removeListener and removeAllListeners in DragonHealth";

    private final List<String> heard = new ArrayList<>();

    @Check(value = "New listeners hear each change, in order", needs = NEEDS)
    void newListeners(Checker check) {
        check.step("The judge added two listeners to a new DragonHealth, and"
                + " called hit.");
        int damage = check.randomInt(1, 99);
        int left = 100 - damage;
        DragonHealth health = new DragonHealth(100);
        health.addListener(listener("A"));
        health.addListener(listener("B"));
        List.of(damage, 0, 100, 5).forEach(health::hit);
        check.equal(
                "The judge added the listeners A and B. A dragon with 100"
                        + " health took hits of " + damage + ", 0, 100 and 5."
                        + " They heard",
                List.of("A " + left, "B " + left, "A 0", "B 0"), heard);
    }

    @Check(value = "A removed listener hears nothing", needs = NEEDS)
    void removed(Checker check) {
        check.step("The judge removed one of two listeners, and called hit.");
        int damage = check.randomInt(1, 99);
        DragonHealth health = new DragonHealth(100);
        HealthListener first = listener("A");
        health.addListener(first);
        health.addListener(listener("B"));
        health.removeListener(first);
        health.hit(damage);
        check.equal(
                "The judge added A and B, and removed A. A dragon with 100"
                        + " health took a hit of " + damage + ". They heard",
                List.of("B " + (100 - damage)), heard);
    }

    @Check(value = "A listener can remove itself while it is called",
            needs = NEEDS)
    void removesItself(Checker check) {
        int left = check.randomInt(10, 90);
        DragonHealth health = new DragonHealth(left + 1);
        health.addListener(new HealthListener() {
            @Override
            public void healthChanged(int now) {
                heard.add("A " + now);
                health.removeListener(this);
            }
        });
        health.addListener(listener("B"));
        health.addListener(listener("C"));
        String done = "The judge added A, B and C. A removes itself inside"
                + " healthChanged. A dragon with " + (left + 1)
                + " health took two hits of 1.";
        check.step(done);
        health.hit(1);
        health.hit(1);
        check.equal(done + " They heard",
                List.of("A " + left, "B " + left, "C " + left,
                        "B " + (left - 1), "C " + (left - 1)),
                heard);
    }

    @Check(value = "The bar and the music are listeners", needs = NEEDS)
    void oldReactions(Checker check) {
        check.step("The judge called removeAllListeners, and then hit.");
        int start = check.randomInt(60, 200);
        DragonFight first = new DragonFight(start);
        List<String> methods =
                check.callsDuring(() -> first.health().hit(start)).stream()
                        .map(Call::method)
                        .toList();
        check.isTrue(methods.contains("show") && methods.contains("play"),
                "The judge killed a dragon with one hit. During that hit, a"
                        + " listener must call show of the bar, and a listener"
                        + " must call play of the music.");

        DragonFight fight = new DragonFight(start);
        fight.health().removeAllListeners();
        fight.health().hit(start);
        check.equal(
                "The judge called removeAllListeners, and then killed a dragon"
                        + " with " + start + " health. status",
                "bar " + start + ", music battle", fight.status());
    }

    private HealthListener listener(String name) {
        return health -> heard.add(name + " " + health);
    }
}
