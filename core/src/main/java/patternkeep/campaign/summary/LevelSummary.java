package patternkeep.campaign.summary;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.upgrades.CampaignTotals;

/**
 * The figures of a won level. They include failed attempts, but not what was rewound.
 *
 * @param steps the steps up to the win
 * @param points the points earned in this level
 * @param counts how often each pattern was used. Unused ones are left out
 */
public record LevelSummary(
        int steps,
        long points,
        FoundItemCount gems,
        FoundItemCount relics,
        int retries,
        RecordEligibility eligibility,
        Map<SummaryPatternUseKind, Integer> counts,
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
