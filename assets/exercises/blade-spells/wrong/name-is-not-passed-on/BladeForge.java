// Fails: Spells apply in the order in which they were added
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

record SharpBlade(Blade inner) implements Blade {
    @Override
    public int damage() {
        return inner.damage() + 3;
    }

    @Override
    public String name() {
        return "sharp blade";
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
