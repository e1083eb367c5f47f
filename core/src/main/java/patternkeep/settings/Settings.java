package patternkeep.settings;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.RegisteredWeapon;

/** All of the player's settings. The object is immutable: each change returns a new one. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(ControlScheme.defaults(), Map.of());

    private final ControlScheme controls;
    /** The values that are not the defaults, by {@link NumberSetting}, {@link BooleanSetting} or {@link WeaponSlot}. */
    private final Map<Object, Object> changes;

    private record WeaponSlot(String weapon, FireSlot slot) {}

    private Settings(ControlScheme controls, Map<Object, Object> changes) {
        this.controls = controls;
        this.changes = changes;
    }

    public static Settings defaults() {
        return DEFAULTS;
    }

    public ControlScheme controls() {
        return controls;
    }

    public Settings withControls(ControlScheme scheme) {
        return new Settings(scheme, changes);
    }

    public int get(NumberSetting setting) {
        return (Integer) changes.getOrDefault(setting, setting.defaultValue());
    }

    /** A value outside the setting's range is clamped to the range. */
    public Settings with(NumberSetting setting, int value) {
        int clamped = Math.max(setting.min(), Math.min(setting.max(), value));
        return withValue(setting, clamped, setting.defaultValue());
    }

    public boolean isOn(BooleanSetting setting) {
        return (Boolean) changes.getOrDefault(setting, defaultOf(setting));
    }

    public Settings with(BooleanSetting setting, boolean on) {
        return withValue(setting, on, defaultOf(setting));
    }

    public String mode(String weapon, FireSlot slot) {
        // A user's weapon may have been edited since its mode was chosen.
        return changes.get(new WeaponSlot(weapon, slot)) instanceof String chosen
                        && weaponNamed(weapon).modeNames().contains(chosen)
                ? chosen
                : defaultOf(weapon, slot);
    }

    /** The mode must be one of the weapon's, locked or not. Both slots may hold the same one. */
    public Settings withMode(String weapon, FireSlot slot, String mode) {
        if (!weaponNamed(weapon).modeNames().contains(mode)) {
            throw new IllegalArgumentException("the " + weapon + " has no mode " + mode);
        }
        return withValue(new WeaponSlot(weapon, slot), mode, defaultOf(weapon, slot));
    }

    private static RegisteredWeapon weaponNamed(String name) {
        return RegisteredWeapon.find(name)
                .orElseThrow(() -> new IllegalArgumentException("there is no weapon " + name));
    }

    /** All settings, as the text of a new file. */
    public String toToml() {
        return new SettingsWriter().write(this);
    }

    private static boolean defaultOf(BooleanSetting setting) {
        return setting == BooleanSetting.VSYNC;
    }

    private static String defaultOf(String weapon, FireSlot slot) {
        return weaponNamed(weapon).defaultMode(slot);
    }

    private Settings withValue(Object key, Object value, Object defaultValue) {
        Map<Object, Object> copy = new HashMap<>(changes);
        copy.put(key, value);
        copy.remove(key, defaultValue);
        return new Settings(controls, copy);
    }

    @Override
    public boolean equals(@Nullable Object other) {

        return other instanceof Settings that && controls.equals(that.controls) && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(controls, changes);
    }

    @Override
    public String toString() {
        return toToml();
    }
}
