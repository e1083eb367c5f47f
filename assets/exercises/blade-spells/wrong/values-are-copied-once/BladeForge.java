// Fails: A decorator asks its blade each time
interface Blade {
    int damage();

    String name();
}

record PlainBlade(int damage) implements Blade {
    @Override
    public String name() {
        return "blade";
    }
}

record SharpBlade(int damage, String name) implements Blade {
    SharpBlade(Blade inner) {
        this(inner.damage() + 3, "sharp " + inner.name());
    }
}

record FlamingBlade(Blade inner) implements Blade {
    @Override
    public int damage() {
        return inner.damage() * 2;
    }

    @Override
    public String name() {
        return "flaming " + inner.name();
    }
}

public class BladeForge {
    Blade plain(int damage) {
        return new PlainBlade(damage);
    }

    Blade enchant(Blade blade, String spell) {
        return switch (spell) {
            case "sharp" -> new SharpBlade(blade);
            case "flaming" -> new FlamingBlade(blade);
            default -> throw new IllegalArgumentException(spell);
        };
    }
}
