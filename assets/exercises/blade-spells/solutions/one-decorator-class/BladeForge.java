import java.util.Map;
import java.util.function.IntUnaryOperator;

public class BladeForge {
    private final Map<String, IntUnaryOperator> spells =
            Map.of("sharp", d -> d + 3, "flaming", d -> d * 2);

    public Blade plain(int damage) {
        return new Blade() {
            public int damage() {
                return damage;
            }

            public String name() {
                return "blade";
            }
        };
    }

    public Blade enchant(Blade blade, String spell) {
        return new Blade() {
            public int damage() {
                return spells.get(spell).applyAsInt(blade.damage());
            }

            public String name() {
                return spell + " " + blade.name();
            }
        };
    }
}
