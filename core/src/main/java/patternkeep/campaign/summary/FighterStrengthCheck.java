package patternkeep.campaign.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.upgrades.Progress;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.world.World;

/** Compares a fighter with the strongest one that ordinary play of its level can give. */
final class FighterStrengthCheck {
    private FighterStrengthCheck() {}

    /** Only what goes on to the next level counts: the fighter's level, boons and weapons. */
    static boolean hasMoreThanTheLevelGives(MapLevelRunner played) {
        World start = played.restarted(0).world();
        Progress fair = start.roster().player().orElseThrow().progress();
        start.items().forEach(item -> item.itemType().weapon().ifPresent(type -> fair.equip(type.create())));
        Progress actual = played.player().progress();
        return actual.level() > fair.level()
                || actual.bonusHealth() > fair.bonusHealth()
                || Stream.of(Boon.values()).anyMatch(boon -> actual.rank(boon) > fair.rank(boon))
                || !actual.arsenal().primaryOverrides().entries().isEmpty()
                || !savedWeapons(fair).containsAll(savedWeapons(actual));
    }

    /** Two weapons have equal snapshots if they have the same class and the same upgrades. */
    private static List<Snapshot> savedWeapons(Progress progress) {
        List<Snapshot> weapons = new ArrayList<>();
        for (CarriedWeapon carried : progress.arsenal()) {
            weapons.add(new SnapshotWriter().writeParticipant(carried.weapon()).finish());
        }
        return weapons;
    }
}
