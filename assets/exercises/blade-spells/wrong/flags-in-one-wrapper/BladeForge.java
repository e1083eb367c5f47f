// Fails: Spells apply in the order in which they were added
interface Blade {
    int damage();

    String name();
}

record PlainBlade(int damage, String name) implements Blade {}

record MagicBlade(Blade inner, boolean sharp, boolean flaming)
        implements Blade {
    @Override
    public int damage() {
        return (inner.damage() + (sharp ? 3 : 0)) * (flaming ? 2 : 1);
    }

    @Override
    public String name() {
        return (flaming ? "flaming " : "") + (sharp ? "sharp " : "")
                + inner.name();
    }
}

public class BladeForge {
    Blade plain(int damage) {
        return new PlainBlade(damage, "blade");
    }

    Blade enchant(Blade blade, String spell) {
        MagicBlade old = blade instanceof MagicBlade magic
                ? magic
                : new MagicBlade(blade, false, false);
        return new MagicBlade(old.inner(),
                old.sharp() || spell.equals("sharp"),
                old.flaming() || spell.equals("flaming"));
    }
}
