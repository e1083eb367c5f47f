package patternkeep.tools.campaign;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.upgrades.Totals;

/**
 * How a level was won. What was rewound is not in it; what was retried is.
 *
 * @param steps up to the win
 * @param points earned in this level
 * @param meddled whether the console or a what-if changed the world
 * @param counts of the patterns that fired at all
 */
public record Report(
        int steps,
        long points,
        Haul gems,
        Haul relics,
        int retries,
        boolean meddled,
        Map<Firing, Integer> counts,
        Optional<Highlight> best) {

    public Totals totals() {
        return new Totals(1, steps, gems.found(), relics.found(), retries);
    }

    DesignPattern mostNotable() {
        return counts.entrySet().stream()
                .max(Comparator.comparingLong(
                        count -> (long) count.getValue() * count.getKey().rarity()))
                .map(count -> count.getKey().pattern())
                .orElse(DesignPattern.TEMPLATE_METHOD);
    }
}
