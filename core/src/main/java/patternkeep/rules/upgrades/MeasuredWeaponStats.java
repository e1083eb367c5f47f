package patternkeep.rules.upgrades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.ApiArguments;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Projectile;

/** A fighter's numbers, for comparing before and after a boon. Each mode is measured by firing it. */
final class MeasuredWeaponStats {
    private record Measurement(String owner, String what, double value) {
        boolean measuresSameAs(Measurement other) {
            return owner.equals(other.owner) && what.equals(other.what);
        }

        String text() {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
    }

    private final List<Measurement> measurements = new ArrayList<>();

    MeasuredWeaponStats(Progress progress) {
        measurements.add(new Measurement("player", "extra health", progress.bonusHealth()));
        for (CarriedWeapon carried : progress.arsenal()) {
            carried.weapon().modes().forEach(mode -> measure(carried.weapon().name(), mode));
        }
    }

    private void measure(String weapon, FireMode mode) {
        List<Projectile> volley = new ArrayList<>();
        mode.fire((projectile, degreesOffAim) -> {
            ApiArguments.requireNonNull(projectile, "the projectile");
            volley.add(projectile);
        });
        if (volley.isEmpty()) {
            return;
        }
        Projectile shot = volley.get(0);
        measurements.add(new Measurement(weapon, mode.name() + " power", shot.power()));
        measurements.add(new Measurement(weapon, mode.name() + " cool-down", mode.cooldownTicks()));
        measurements.add(new Measurement(weapon, mode.name() + " range", shot.range()));
        measurements.add(new Measurement(weapon, mode.name() + " radius", shot.blastRadius()));
        measurements.add(new Measurement(weapon, mode.name() + " shots", volley.size()));
    }

    /** A user's mode may fire before a boon and not after it. Such a mode is left out. */
    List<UpgradeChange> changesTo(MeasuredWeaponStats later) {
        List<UpgradeChange> changes = new ArrayList<>();
        for (Measurement before : measurements) {
            Measurement after = later.measurements.stream()
                    .filter(before::measuresSameAs)
                    .findFirst()
                    .orElse(before);
            if (!before.equals(after)) {
                changes.add(new UpgradeChange(before.owner(), before.what(), before.text(), after.text()));
            }
        }
        return List.copyOf(changes);
    }
}
