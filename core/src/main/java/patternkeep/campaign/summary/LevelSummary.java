package patternkeep.campaign.summary;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.upgrades.CampaignTotals;

/**
 * How a level was won. What was rewound is not in it; what was retried is.
 *
 * @param steps up to the win
 * @param points earned in this level
 * @param usedConsole whether the console or a what-if changed the world
 * @param counts of the patterns that fired at all
 */
public record LevelSummary(
        int steps,
        long points,
        FoundItemCount gems,
        FoundItemCount relics,
        int retries,
        boolean usedConsole,
        Map<PatternUse, Integer> counts,
        Optional<BestMomentOfPlay> bestMoment) {

    public CampaignTotals totals() {
        return new CampaignTotals(1, steps, gems.found(), relics.found(), retries);
    }

    public DesignPattern mostNotablePattern() {
        return counts.entrySet().stream()
                .max(Comparator.comparingLong(
                        count -> (long) count.getValue() * count.getKey().weight()))
                .map(count -> count.getKey().pattern())
                .orElse(DesignPattern.TEMPLATE_METHOD);
    }
}
