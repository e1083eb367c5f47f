import java.util.List;
import patternkeep.learn.checks.*;

public class BladeForgeChangeChecks {
    private static final String NEEDS =
            "an interface Blade with the methods damage and name";

    @Check(value = "Spells apply in the order in which they were added",
            needs = NEEDS)
    void order(Checker check) {
        check.step("The judge added four spells to one blade.");
        int damage = check.randomInt(4, 60);
        String name = "blade";
        BladeForge forge = new BladeForge();
        Blade blade = forge.plain(damage);
        List<String> spells = check.shuffled(
                List.of("sharp", "sharp", "flaming", "flaming"));
        String done = "The judge added " + spells + " to a blade with "
                + damage + " damage. ";
        for (String spell : spells) {
            blade = forge.enchant(blade, spell);
            damage = spell.equals("sharp") ? damage + 3 : damage * 2;
            name = spell + " " + name;
        }
        check.equal(done + "name", name, blade.name());
        check.equal(done + "damage", damage, blade.damage());
    }

    @Check(value = "A decorator asks its blade each time", needs = NEEDS)
    void currentValues(Checker check) {
        check.step("The judge enchanted a blade of its own.");
        for (String spell : List.of("sharp", "flaming")) {
            Dagger dagger = new Dagger();
            Blade blade = new BladeForge().enchant(dagger, spell);
            for (String name : List.of("old dagger", "rusty dagger")) {
                int damage = check.randomInt(4, 60);
                dagger.damage = damage;
                dagger.name = name;
                String done = "The judge added " + spell + " to its own blade."
                        + " Later, that blade became \"" + name + "\" with "
                        + damage + " damage. Your decorator's ";
                check.equal(done + "damage",
                        spell.equals("sharp") ? damage + 3 : damage * 2,
                        blade.damage());
                check.equal(done + "name", spell + " " + name, blade.name());
            }
        }
    }

    @Check(value = "A new decorator works between two old ones", needs = NEEDS)
    void newDecorator(Checker check) {
        check.step("The judge put its own decorator between two of yours.");
        int base = check.randomInt(4, 60);
        BladeForge forge = new BladeForge();
        Blade sharp = forge.enchant(forge.plain(base), "sharp");
        Blade blade = forge.enchant(new Cursed(sharp), "flaming");
        String done = "A blade with " + base + " damage got sharp, then the"
                + " judge's curse (1 less damage), and then flaming. ";
        check.equal(done + "name", "flaming cursed sharp blade", blade.name());
        check.equal(done + "damage", (base + 3 - 1) * 2, blade.damage());
    }

    static class Dagger implements Blade {
        int damage = 1;
        String name = "dagger";

        @Override
        public int damage() {
            return damage;
        }

        @Override
        public String name() {
            return name;
        }
    }

    record Cursed(Blade inner) implements Blade {
        @Override
        public int damage() {
            return inner.damage() - 1;
        }

        @Override
        public String name() {
            return "cursed " + inner.name();
        }
    }
}
