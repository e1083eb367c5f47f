package patternkeep.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.registry.Registry;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Weapon;

/** All of the player's settings. The object is immutable: each change returns a new one. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(ControlScheme.defaults(), Map.of(), Map.of(), Map.of());

    private final ControlScheme controls;
    // Each map holds only what differs from the default.
    private final Map<NumberSetting, Integer> numbers;
    private final Map<BooleanSetting, Boolean> booleans;
    private final Map<WeaponSlot, String> modes;

    private record WeaponSlot(String weapon, FireSlot slot) {}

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

    public String mode(String weapon, FireSlot slot) {
        return modes.getOrDefault(
                new WeaponSlot(weapon, slot), CarriedWeapon.defaultModeName(weaponNamed(weapon), slot));
    }

    /** The mode must be one of the weapon's, locked or not. Both slots may hold the same one. */
    public Settings withMode(String weapon, FireSlot slot, String mode) {
        if (!weaponNamed(weapon).modeNames().contains(mode)) {
            throw new IllegalArgumentException("the " + weapon + " has no mode " + mode);
        }
        WeaponSlot weaponSlot = new WeaponSlot(weapon, slot);
        return new Settings(
                controls,
                numbers,
                booleans,
                changed(modes, weaponSlot, mode, CarriedWeapon.defaultModeName(weaponNamed(weapon), slot)));
    }

    private static Weapon weaponNamed(String name) {
        return Registry.instancesOf(Weapon.class).stream()
                .filter(weapon -> weapon.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no weapon " + name));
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
