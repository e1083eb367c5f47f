package patternkeep.tools.settings;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

/** Everything that the player has chosen. A change gives a new value, so the defaults can never be spoiled. */
public final class Settings {
    private static final Settings DEFAULTS = new Settings(ControlScheme.defaults(), Map.of(), Map.of(), Map.of());

    private final ControlScheme controls;
    // Each map holds only what differs from the default.
    private final Map<Dial, Integer> dials;
    private final Map<Toggle, Boolean> toggles;
    private final Map<Mount, String> modes;

    /** One slot of one weapon, and the mode that begins in it. Play asks on every tick, so each is made once. */
    private record Mount(WeaponKind weapon, Slot slot, String firstMode) {
        private static final Map<WeaponKind, List<Mount>> ALL = new EnumMap<>(WeaponKind.class);

        static {
            for (WeaponKind weapon : WeaponKind.values()) {
                ALL.put(weapon, both(weapon));
            }
        }

        private static List<Mount> both(WeaponKind weapon) {
            List<String> modes = weapon.forge().modeNames();
            return List.of(
                    new Mount(weapon, Slot.PRIMARY, modes.get(0)), new Mount(weapon, Slot.SECONDARY, modes.get(1)));
        }

        static Mount of(WeaponKind weapon, Slot slot) {
            return Objects.requireNonNull(ALL.get(weapon)).get(slot == Slot.PRIMARY ? 0 : 1);
        }
    }

    private Settings(
            ControlScheme controls, Map<Dial, Integer> dials, Map<Toggle, Boolean> toggles, Map<Mount, String> modes) {
        this.controls = controls;
        this.dials = dials;
        this.toggles = toggles;
        this.modes = modes;
    }

    public static Settings defaults() {
        return DEFAULTS;
    }

    public ControlScheme controls() {
        return controls;
    }

    public Settings withControls(ControlScheme scheme) {
        return new Settings(scheme, dials, toggles, modes);
    }

    public int get(Dial dial) {
        return dials.getOrDefault(dial, dial.initial());
    }

    /** A value outside the dial's range becomes the nearer end of it. */
    public Settings with(Dial dial, int value) {
        int clamped = Math.max(dial.min(), Math.min(dial.max(), value));
        return new Settings(controls, changed(dials, dial, clamped, dial.initial()), toggles, modes);
    }

    public boolean isOn(Toggle toggle) {
        return toggles.getOrDefault(toggle, startsOn(toggle));
    }

    public Settings with(Toggle toggle, boolean on) {
        return new Settings(controls, dials, changed(toggles, toggle, on, startsOn(toggle)), modes);
    }

    public String mode(WeaponKind weapon, Slot slot) {
        Mount mount = Mount.of(weapon, slot);
        return modes.getOrDefault(mount, mount.firstMode());
    }

    /** The mode must be one of the weapon's, locked or not. Both slots may hold the same one. */
    public Settings withMode(WeaponKind weapon, Slot slot, String mode) {
        if (!weapon.forge().modeNames().contains(mode)) {
            throw new IllegalArgumentException("the " + weapon.id() + " has no mode " + mode);
        }
        Mount mount = Mount.of(weapon, slot);
        return new Settings(controls, dials, toggles, changed(modes, mount, mode, mount.firstMode()));
    }

    /** Every setting, as a new file would hold it. */
    public String toToml() {
        return new Layout().write(this);
    }

    private static boolean startsOn(Toggle toggle) {
        return toggle == Toggle.VSYNC;
    }

    private static <K, V> Map<K, V> changed(Map<K, V> choices, K key, V value, V initial) {
        Map<K, V> copy = new HashMap<>(choices);
        copy.put(key, value);
        copy.remove(key, initial);
        return copy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        return other instanceof Settings that
                && controls.equals(that.controls)
                && dials.equals(that.dials)
                && toggles.equals(that.toggles)
                && modes.equals(that.modes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(controls, dials, toggles, modes);
    }

    @Override
    public String toString() {
        return toToml();
    }
}
