package patternkeep.view.art;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import patternkeep.rules.behaviour.Repertoire;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.Ware;

/** Says what to show or play in place of a picture or sound that a weapon, shield or enemy lacks: that of its look. */
public final class StandIns {
    private static final List<String> ANIMATIONS = List.of("idle", "run", "watch", "windup", "attack", "hurt", "dead");
    /** For an enemy that shoots, and looks like one that does not. */
    private static final List<String> PLAIN_BLOW = List.of("spear");

    private static final StandIns OF_THE_GAME = gather();

    private final Map<String, String> sprites = new HashMap<>();
    private final Map<String, String> sounds = new HashMap<>();

    StandIns() {}

    private static StandIns gather() {
        StandIns all = new StandIns();
        for (WeaponKind weapon : WeaponKind.values()) {
            all.lend(weapon.look(), weapon);
        }
        for (ShieldKind shield : ShieldKind.values()) {
            all.lend(shield.look(), shield);
        }
        for (Kind kind : Kind.values()) {
            all.lend(kind.look(), kind);
        }
        return all;
    }

    /** The name itself, if nothing stands in for it. */
    public static String sprite(String name) {
        return OF_THE_GAME.spriteFor(name);
    }

    /** The name itself, if nothing stands in for it. */
    public static String sound(String name) {
        return OF_THE_GAME.soundFor(name);
    }

    String spriteFor(String name) {
        return sprites.getOrDefault(name, name);
    }

    String soundFor(String name) {
        return sounds.getOrDefault(name, name);
    }

    void lend(WeaponKind look, WeaponKind to) {
        sprites.put("weapon-" + to.id(), "weapon-" + look.id());
        sprites.put("pickup-" + to.id(), "pickup-" + look.id());
        pair(to.forge().modeNames(), look.forge().modeNames(), (mode, lent) -> {
            sprites.put("icon-" + mode, "icon-" + lent);
            sounds.put(mode, lent);
        });
    }

    void lend(ShieldKind look, ShieldKind to) {
        sprites.put("pickup-" + Ware.of(to).id(), "pickup-" + Ware.of(look).id());
        sprites.put("mini-" + to.id(), "mini-" + look.id());
    }

    void lend(Kind look, Kind to) {
        ANIMATIONS.forEach(animation -> sprites.put(to.id() + "-" + animation, look.id() + "-" + animation));
        List<String> lent = Repertoire.of(look).modeNames();
        pair(Repertoire.of(to).modeNames(), lent.isEmpty() ? PLAIN_BLOW : lent, sounds::put);
    }

    /** First with first, second with second. The last that is lent serves for any that are left. */
    private static void pair(List<String> modes, List<String> lent, BiConsumer<String, String> pair) {
        for (int i = 0; i < modes.size(); i++) {
            pair.accept(modes.get(i), lent.get(Math.min(i, lent.size() - 1)));
        }
    }
}
