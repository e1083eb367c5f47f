package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.FlatShield;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.EndlessFlatFloor;
import patternkeep.rules.world.World;

class EnemyStatLabelTest {
    private final World world = new World(new EndlessFlatFloor(), 1, new Subject<>());
    private final Creature knight = world.spawn(CreatureSpec.of(CreatureKind.KNIGHT, 0, 0));

    private EnemyStatLabel labelAfterMeeting(CreatureKind kind) {
        world.spawn(CreatureSpec.of(kind, 3, 0));
        world.tick(List.of());
        return EnemyStatLabel.of(knight, world.roster().all()).orElseThrow();
    }

    @Test
    void aLabelNamesWhoChangedTheStats() {
        assertThat(labelAfterMeeting(CreatureKind.BANNER))
                .isEqualTo(new EnemyStatLabel("2", "2+10=12", "helped by banner", List.of()));
        assertThat(labelAfterMeeting(CreatureKind.SHAMAN).reason()).isEqualTo("shaman and banner");
    }

    @Test
    void shieldsAreListedAsAHitMeetsThem() {
        knight.chain().wear(world.newId(), ShieldSpec.percent(50).create());
        knight.chain().wear(world.newId(), ShieldSpec.of(FlatShield.class, 6).create());

        assertThat(labelAfterMeeting(CreatureKind.BAT).chain())
                .extracting(EnemyStatLabel.Link::label)
                .containsExactly("flat 6", "50%");
    }

    @ParameterizedTest
    @EnumSource(
            value = CreatureKind.class,
            names = {"BELL", "EYE", "WAILER", "SNUFFER", "BANNER", "KING"})
    void fixedEnemiesAndTheKingHaveNoLabel(CreatureKind kind) {
        assertThat(EnemyStatLabel.of(
                        world.spawn(CreatureSpec.of(kind, 3, 0)), world.roster().all()))
                .isEmpty();
    }
}
