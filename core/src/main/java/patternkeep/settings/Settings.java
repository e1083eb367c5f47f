package patternkeep.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;

/** All of the player's settings. The object is immutable: each change returns a new one. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(ControlScheme.defaults(), Map.of(), Map.of(), Map.of());

    private final ControlScheme controls;
    // Each map holds only what differs from the default.
    private final Map<NumberSetting, Integer> numbers;
    private final Map<BooleanSetting, Boolean> booleans;
    private final Map<WeaponSlot, String> modes;

    /** One slot of one weapon, with its default mode. These are cached, because play asks on every tick. */
    private record WeaponSlot(WeaponKind weapon, FireSlot slot, String defaultMode) {
        private static final Map<WeaponKind, List<WeaponSlot>> ALL = new EnumMap<>(WeaponKind.class);

        static {
            for (WeaponKind weapon : WeaponKind.values()) {
                ALL.put(weapon, slotsOf(weapon));
            }
        }

        private static List<WeaponSlot> slotsOf(WeaponKind weapon) {
            List<String> modes = weapon.create().modeNames();
            return List.of(
                    new WeaponSlot(weapon, FireSlot.PRIMARY, modes.get(0)),
                    new WeaponSlot(weapon, FireSlot.SECONDARY, modes.get(1)));
        }

        static WeaponSlot of(WeaponKind weapon, FireSlot slot) {
            return Objects.requireNonNull(ALL.get(weapon)).get(slot == FireSlot.PRIMARY ? 0 : 1);
        }
    }

    private Settings(
            ControlScheme controls,
            Map<NumberSetting, Integer> numbers,
            Map<BooleanSetting, Boolean> booleans,
            Map<WeaponSlot, String> modes) {
        this.controls = controls;
        this.numbers = numbers;
        this.booleans = booleans;
        this.modes = modes;
    }

    public static Settings defaults() {
        return DEFAULTS;
    }

    public ControlScheme controls() {
        return controls;
    }

    public Settings withControls(ControlScheme scheme) {
        return new Settings(scheme, numbers, booleans, modes);
    }

    public int get(NumberSetting setting) {
        return numbers.getOrDefault(setting, setting.defaultValue());
    }

    /** A value outside the setting's range is clamped to the range. */
    public Settings with(NumberSetting setting, int value) {
        int clamped = Math.max(setting.min(), Math.min(setting.max(), value));
        return new Settings(controls, changed(numbers, setting, clamped, setting.defaultValue()), booleans, modes);
    }

    public boolean isOn(BooleanSetting setting) {
        return booleans.getOrDefault(setting, defaultOf(setting));
    }

    public Settings with(BooleanSetting setting, boolean on) {
        return new Settings(controls, numbers, changed(booleans, setting, on, defaultOf(setting)), modes);
    }

    public String mode(WeaponKind weapon, FireSlot slot) {
        WeaponSlot weaponSlot = WeaponSlot.of(weapon, slot);
        return modes.getOrDefault(weaponSlot, weaponSlot.defaultMode());
    }

    /** The mode must be one of the weapon's, locked or not. Both slots may hold the same one. */
    public Settings withMode(WeaponKind weapon, FireSlot slot, String mode) {
        if (!weapon.create().modeNames().contains(mode)) {
            throw new IllegalArgumentException("the " + weapon.id() + " has no mode " + mode);
        }
        WeaponSlot weaponSlot = WeaponSlot.of(weapon, slot);
        return new Settings(controls, numbers, booleans, changed(modes, weaponSlot, mode, weaponSlot.defaultMode()));
    }

    /** All settings, as the text of a new file. */
    public String toToml() {
        return new SettingsWriter().write(this);
    }

    private static boolean defaultOf(BooleanSetting setting) {
        return setting == BooleanSetting.VSYNC;
    }

    private static <K, V> Map<K, V> changed(Map<K, V> choices, K key, V value, V defaultValue) {
        Map<K, V> copy = new HashMap<>(choices);
        copy.put(key, value);
        copy.remove(key, defaultValue);
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof Settings that
                && controls.equals(that.controls)
                && numbers.equals(that.numbers)
                && booleans.equals(that.booleans)
                && modes.equals(that.modes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(controls, numbers, booleans, modes);
    }

    @Override
    public String toString() {
        return toToml();
    }
}
