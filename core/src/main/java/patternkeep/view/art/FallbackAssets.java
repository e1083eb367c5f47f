package patternkeep.view.art;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.weapons.WeaponKind;
import patternkeep.rules.world.ItemType;

/** Names the sprite or sound to use when a weapon, shield or enemy has none: that of the kind that it looks like. */
public final class FallbackAssets {
    private static final List<String> ANIMATIONS = List.of("idle", "run", "watch", "windup", "attack", "hurt", "dead");
    /** For an enemy that shoots but looks like one that does not. */
    private static final List<String> DEFAULT_ATTACK_SOUNDS = List.of("spear");

    private static final FallbackAssets BUILT_IN = createBuiltIn();

    private final Map<String, String> sprites = new HashMap<>();
    private final Map<String, String> sounds = new HashMap<>();

    FallbackAssets() {}

    private static FallbackAssets createBuiltIn() {
        FallbackAssets all = new FallbackAssets();
        for (WeaponKind weapon : WeaponKind.values()) {
            all.addFallbacks(weapon.look(), weapon);
        }
        for (ShieldKind shield : ShieldKind.values()) {
            all.addFallbacks(shield.look(), shield);
        }
        for (CreatureKind kind : CreatureKind.values()) {
            all.addFallbacks(kind.look(), kind);
        }
        return all;
    }

    /** Returns the name itself if it has no fallback. */
    public static String sprite(String name) {
        return BUILT_IN.spriteFor(name);
    }

    /** Returns the name itself if it has no fallback. */
    public static String sound(String name) {
        return BUILT_IN.soundFor(name);
    }

    String spriteFor(String name) {
        return sprites.getOrDefault(name, name);
    }

    String soundFor(String name) {
        return sounds.getOrDefault(name, name);
    }

    void addFallbacks(WeaponKind look, WeaponKind to) {
        sprites.put("weapon-" + to.id(), "weapon-" + look.id());
        sprites.put("pickup-" + to.id(), "pickup-" + look.id());
        forEachPair(to.create().modeNames(), look.create().modeNames(), (mode, fallback) -> {
            sprites.put("icon-" + mode, "icon-" + fallback);
            sounds.put(mode, fallback);
        });
    }

    void addFallbacks(ShieldKind look, ShieldKind to) {
        sprites.put(
                "pickup-" + ItemType.of(to).id(), "pickup-" + ItemType.of(look).id());
        sprites.put("mini-" + to.id(), "mini-" + look.id());
    }

    void addFallbacks(CreatureKind look, CreatureKind to) {
        ANIMATIONS.forEach(animation -> sprites.put(to.id() + "-" + animation, look.id() + "-" + animation));
        List<String> fallback = EnemyMoveSet.of(look).modeNames();
        forEachPair(
                EnemyMoveSet.of(to).modeNames(), fallback.isEmpty() ? DEFAULT_ATTACK_SOUNDS : fallback, sounds::put);
    }

    /** Pairs the lists by position. If there are too few fallbacks, the last one is repeated. */
    private static void forEachPair(List<String> modes, List<String> fallback, BiConsumer<String, String> pair) {
        for (int i = 0; i < modes.size(); i++) {
            pair.accept(modes.get(i), fallback.get(Math.min(i, fallback.size() - 1)));
        }
    }
}
