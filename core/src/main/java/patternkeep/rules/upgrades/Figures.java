package patternkeep.rules.upgrades;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Holster;
import patternkeep.rules.weapons.Projectile;

/** The numbers that a fighter fights by. Each mode is measured by firing it, so none is written down twice. */
final class Figures {
    private record Figure(String owner, String what, double value) {
        String text() {
            return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        }
    }

    private final List<Figure> figures = new ArrayList<>();

    Figures(Progress progress) {
        figures.add(new Figure("player", "extra health", progress.bonusHealth()));
        for (Holster holster : progress.arsenal()) {
            holster.weapon()
                    .modes()
                    .forEach(mode -> measure(holster.weapon().kind().id(), mode));
        }
    }

    private void measure(String weapon, FireMode mode) {
        List<Projectile> volley = new ArrayList<>();
        mode.fire((projectile, degreesOffAim) -> volley.add(projectile));
        if (volley.isEmpty()) {
            return;
        }
        Projectile shot = volley.get(0);
        figures.add(new Figure(weapon, mode.name() + " power", shot.power()));
        figures.add(new Figure(weapon, mode.name() + " cool-down", mode.cooldownTicks()));
        figures.add(new Figure(weapon, mode.name() + " range", shot.range()));
        figures.add(new Figure(weapon, mode.name() + " radius", shot.blastRadius()));
        figures.add(new Figure(weapon, mode.name() + " shots", volley.size()));
    }

    /** {@code later} must be of a fighter with the same modes. */
    List<Change> changesTo(Figures later) {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < figures.size(); i++) {
            Figure before = figures.get(i);
            Figure after = later.figures.get(i);
            if (!before.equals(after)) {
                changes.add(new Change(before.owner(), before.what(), before.text(), after.text()));
            }
        }
        return List.copyOf(changes);
    }
}
