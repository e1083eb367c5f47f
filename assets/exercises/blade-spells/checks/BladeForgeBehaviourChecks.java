import patternkeep.learn.checks.*;

public class BladeForgeBehaviourChecks {
    @Check("Each spell works as before, and does not change the old blade")
    void spells(Checker check) {
        check.step("The judge enchanted a plain blade, and read the results.");
        int base = check.randomInt(4, 60);
        BladeForge forge = new BladeForge();
        Blade plain = forge.plain(base);
        Blade sharp = forge.enchant(plain, "sharp");
        Blade flaming = forge.enchant(plain, "flaming");
        Blade both = forge.enchant(sharp, "flaming");
        String done = "The judge enchanted a blade with " + base + " damage. ";
        check.equal(done + "With sharp",
                "sharp blade " + (base + 3), describe(sharp));
        check.equal(done + "With flaming",
                "flaming blade " + base * 2, describe(flaming));
        check.equal(done + "With sharp and then flaming",
                "flaming sharp blade " + (base + 3) * 2, describe(both));
        check.equal(done + "The plain blade afterwards",
                "blade " + base, describe(plain));
    }

    private String describe(Blade blade) {
        return blade.name() + " " + blade.damage();
    }
}
