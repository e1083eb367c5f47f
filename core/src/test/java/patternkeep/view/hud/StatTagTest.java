package patternkeep.view.hud;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.damage.ShieldKind;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.physics.FlatFloor;
import patternkeep.rules.world.World;

class StatTagTest {
    private final World world = new World(new FlatFloor(), 1, new Subject<>());
    private final Creature knight = world.spawn(Recruit.of(Kind.KNIGHT, 0, 0));

    private StatTag tagAfterMeeting(Kind kind) {
        world.spawn(Recruit.of(kind, 3, 0));
        world.tick(List.of());
        return StatTag.of(knight, world.roster().all()).orElseThrow();
    }

    @Test
    void aTagNamesWhoChangedTheSums() {
        assertThat(tagAfterMeeting(Kind.BANNER)).isEqualTo(new StatTag("2", "2+10=12", "rallied by banner", List.of()));
        assertThat(tagAfterMeeting(Kind.SHAMAN).why()).isEqualTo("shaman and banner");
    }

    @Test
    void shieldsAreListedAsAHitMeetsThem() {
        knight.chain().wear(ShieldDesign.percent(50).forge(world.newId()));
        knight.chain().wear(new ShieldDesign(ShieldKind.FLAT, 6).forge(world.newId()));

        assertThat(tagAfterMeeting(Kind.BAT).chain())
                .extracting(StatTag.Link::label)
                .containsExactly("flat 6", "50%");
    }

    @ParameterizedTest
    @EnumSource(
            value = Kind.class,
            names = {"BELL", "EYE", "WAILER", "SNUFFER", "BANNER", "KING"})
    void whatIsFixedOrHasABossBarWearsNoTag(Kind kind) {
        assertThat(StatTag.of(
                        world.spawn(Recruit.of(kind, 3, 0)), world.roster().all()))
                .isEmpty();
    }
}
