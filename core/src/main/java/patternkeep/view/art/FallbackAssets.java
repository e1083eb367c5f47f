package patternkeep.view.art;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import patternkeep.io.BadInputException;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.registry.ParticipantType;
import patternkeep.rules.behaviour.EnemyMoveSet;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.stances.Stance;
import patternkeep.rules.weapons.RegisteredWeapon;
import patternkeep.rules.world.ItemType;

/** Names the sprite or sound to use when a weapon, shield or enemy has none: that of the kind that it looks like. */
public final class FallbackAssets {
    /** For a fire mode that has no sound and no fallback. */
    public static final String DEFAULT_SHOT_SOUND = "normal";

    private static final List<String> ANIMATIONS = List.of("idle", "run", "watch", "windup", "attack", "hurt", "dead");
    /** For an enemy that shoots but looks like one that does not. */
    private static final List<String> DEFAULT_ATTACK_SOUNDS = List.of("spear");

    private final Map<String, String> sprites = new HashMap<>();
    private final Map<String, String> sounds = new HashMap<>();

    private static FallbackAssets forRegisteredClasses() {
        FallbackAssets all = new FallbackAssets();
        for (RegisteredWeapon weapon : RegisteredWeapon.all()) {
            all.addFallbacks(RegisteredWeapon.find(weapon.look()).orElse(weapon), weapon);
        }
        for (ParticipantType<Shield> type : ShieldSpec.types()) {
            all.addFallbacks(
                    ParticipantRegistry.find(Shield.class, lookOf(type)).orElse(type), type);
        }
        for (ParticipantType<Stance> stance : ParticipantRegistry.typesOf(Stance.class)) {
            all.sprites.put("icon-" + stance.id(), "icon-standing");
        }
        for (CreatureKind kind : CreatureKind.values()) {
            all.addFallbacks(kind.look(), kind);
        }
        return all;
    }

    /** A user's shield that fails here may not even be in the level. Its error is reported when it is used. */
    private static String lookOf(ParticipantType<Shield> type) {
        try {
            return new ShieldSpec(type, ShieldSpec.defaultStrength(type))
                    .create()
                    .look();
        } catch (BadInputException failure) {
            return type.id();
        }
    }

    /** Returns the name itself if it has no fallback. */
    public static String sprite(String name) {
        return forRegisteredClasses().spriteFor(name);
    }

    /** Returns the name itself if it has no fallback. */
    public static String sound(String name) {
        return forRegisteredClasses().soundFor(name);
    }

    /** For a name that has no fallback either. An outside class can name any projectile, mode or animation. */
    public static String defaultSprite(String name) {
        String group = name.substring(0, Math.max(0, name.indexOf('-')));
        return switch (group) {
            case "weapon" -> "weapon-plasma";
            case "pickup" -> name.endsWith("-shield") ? "pickup-shield" : "pickup-plasma";
            case "icon", "shot" -> group + "-normal";
            default -> group + "-idle";
        };
    }

    String spriteFor(String name) {
        return sprites.getOrDefault(name, name);
    }

    String soundFor(String name) {
        return sounds.getOrDefault(name, name);
    }

    void addFallbacks(RegisteredWeapon look, RegisteredWeapon to) {
        sprites.put("weapon-" + to.name(), "weapon-" + look.name());
        sprites.put("pickup-" + to.name(), "pickup-" + look.name());
        addModeSounds(to.modeNames(), look.modeNames());
        to.modeNames().forEach(mode -> sprites.put("icon-" + mode, "icon-" + soundFor(mode)));
    }

    void addFallbacks(ParticipantType<Shield> look, ParticipantType<Shield> to) {
        sprites.put(
                "pickup-" + ItemType.ofShield(to).id(),
                "pickup-" + ItemType.ofShield(look).id());
    }

    void addFallbacks(CreatureKind look, CreatureKind to) {
        ANIMATIONS.forEach(animation -> sprites.put(to.id() + "-" + animation, look.id() + "-" + animation));
        List<String> fallback = EnemyMoveSet.of(look).modeNames();
        addModeSounds(EnemyMoveSet.of(to).modeNames(), fallback.isEmpty() ? DEFAULT_ATTACK_SOUNDS : fallback);
    }

    /** Pairs the lists by position. If there are too few fallbacks, the last one is repeated. */
    private void addModeSounds(List<String> modes, List<String> fallback) {
        for (int i = 0; i < modes.size(); i++) {
            sounds.put(modes.get(i), fallback.get(Math.min(i, fallback.size() - 1)));
        }
    }
}
