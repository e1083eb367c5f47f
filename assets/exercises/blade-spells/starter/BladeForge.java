class Blade {
    int baseDamage;
    boolean sharp;
    boolean flaming;

    int damage() {
        int damage = baseDamage;
        if (sharp) {
            damage += 3;
        }
        if (flaming) {
            damage *= 2;
        }
        return damage;
    }

    String name() {
        String name = "blade";
        if (sharp) {
            name = "sharp " + name;
        }
        if (flaming) {
            name = "flaming " + name;
        }
        return name;
    }
}

public class BladeForge {
    Blade plain(int damage) {
        Blade blade = new Blade();
        blade.baseDamage = damage;
        return blade;
    }

    /** The spell is "sharp" or "flaming". */
    Blade enchant(Blade blade, String spell) {
        Blade copy = plain(blade.baseDamage);
        copy.sharp = blade.sharp || spell.equals("sharp");
        copy.flaming = blade.flaming || spell.equals("flaming");
        return copy;
    }
}
