package patternkeep.tools.autoplay;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import patternkeep.rules.Ticks;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Collisions;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;
import patternkeep.rules.world.World;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.tools.levels.Setting;
import patternkeep.tools.timeline.Entry;
import patternkeep.tools.timeline.Masher;
import patternkeep.tools.timeline.Timeline;

class PlaythroughTest {
    private static final List<Level> LEVELS =
            IntStream.rangeClosed(1, Levels.COUNT).mapToObj(Levels::builtIn).toList();
    private static final int TICKS_IN_AN_HOUR = 3_600 * Ticks.PER_SECOND;

    static IntStream numbers() {
        return IntStream.rangeClosed(1, LEVELS.size());
    }

    private static Quest quest(int number, long seed) {
        return new Quest(LEVELS.get(number - 1).plan(), seed);
    }

    private static Outcome play(Quest quest, Pilot pilot) {
        return new Autopilot(quest, new Timeline(quest), pilot).playToTheEnd();
    }

    /** Its commands are all that it has: the world is as it was when it has decided. */
    @ParameterizedTest
    @MethodSource("numbers")
    void theBotWinsWithoutTouchingTheWorld(int number) {
        Pilot bot = new Champion();
        Pilot watched = world -> {
            if (world.ticks() % 4 != 0) {
                return bot.decide(world);
            }
            int before = world.fingerprint();
            Move move = bot.decide(world);
            assertThat(world.fingerprint()).isEqualTo(before);
            return move;
        };
        assertThat(play(quest(number, 1), watched)).isEqualTo(Outcome.WON);
    }

    @Test
    void oneFighterGoesThroughTheWholeCampaignAndMeetsEveryRule() {
        Set<Cue> unseen = EnumSet.allOf(Cue.class);
        Optional<Quest> last = Optional.empty();
        for (Level level : LEVELS) {
            Quest quest = last.map(won -> won.followedBy(level.plan(), 2)).orElseGet(() -> new Quest(level.plan(), 2));
            quest.events().subscribe(event -> {
                if (event instanceof GameEvent.Cued cued) {
                    unseen.remove(cued.cue());
                }
            });
            assertThat(play(quest, new Champion())).as(level.title()).isEqualTo(Outcome.WON);
            quest.player().progress().levelUp();
            quest.player().progress().take(Boon.VIGOUR);
            last = Optional.of(quest);
        }
        assertThat(unseen)
                .as("what the bot has no need of")
                .isSubsetOf(Cue.LOCKED, Cue.DEATH, Cue.HEART, Cue.RELIC, Cue.SPIN, Cue.POWERPLAY_END);
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void everySecretHasAWayInAndAWayOut(int number) {
        Quest quest = quest(number, 3);
        assertThat(play(quest, new Champion(Set.of(ItemKind.RELIC)))).isEqualTo(Outcome.WON);
        assertThat(quest.world().items())
                .filteredOn(item -> item.kind() == ItemKind.RELIC)
                .as("a level hides two relics, and the bot must reach both")
                .hasSize(2)
                .allMatch(Item::used);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void holdingRightAndFiringLoses(int number) {
        Pilot charger = world -> world.outcome() == Outcome.LOST
                ? new Move.Resign()
                : new Move.Play(List.of(Action.RIGHT.onPress(), Action.PRIMARY.onPress()));
        assertThat(play(quest(number, 1), charger)).isEqualTo(Outcome.LOST);
    }

    @Test
    void aKingsFightThatIsReloadedEveryFewTicksMatchesOneLeftAlone() {
        Quest alone = quest(7, 4);
        Quest reloaded = quest(7, 4);
        Timeline timeline = new Timeline(alone);
        timeline.entries().subscribe(entry -> {
            if (entry instanceof Entry.Step step) {
                reloaded.advance(step.commands());
                assertThat(reloaded.world().fingerprint()).isEqualTo(step.fingerprint());
                if (reloaded.world().ticks() % 5 == 0) {
                    reloaded.resume(reloaded.world().save());
                }
            } else if (entry instanceof Entry.Rewind) {
                reloaded.resume(alone.world().save());
            }
        });
        assertThat(new Autopilot(alone, timeline).playToTheEnd()).isEqualTo(Outcome.WON);
    }

    /** An hour in all; {@code -Dcampaign.hours=7} gives each level one. Random keys get nowhere, so it starts from every item in turn. */
    @ParameterizedTest
    @MethodSource("numbers")
    void randomInputNeverThrowsLeavesTheMapOrSticksInAWall(int number) {
        LevelPlan plan = LEVELS.get(number - 1).plan();
        Masher masher = new Masher(number);
        int ticksEach = Integer.getInteger("campaign.hours", 1)
                        * TICKS_IN_AN_HOUR
                        / LEVELS.size()
                        / plan.loot().size()
                + 1;
        for (LevelPlan.Loot start : plan.loot()) {
            Quest quest = new Quest(plan, number);
            Body body = quest.player().body();
            body.placeAt(start.x(), start.y());
            if (!hasRoom(body, quest.world()) || start.kind() == ItemKind.EXIT) {
                body.placeAt(plan.player().x(), plan.player().y());
            }
            Snapshot begun = quest.world().save();
            for (int tick = 0; tick < ticksEach; tick++) {
                quest.advance(masher.commands());
                requireAllInPlace(quest.world(), plan.tiles());
                if (quest.world().outcome() != Outcome.PLAYING) {
                    quest.resume(begun);
                }
            }
        }
    }

    private static void requireAllInPlace(World world, TileGrid map) {
        for (Creature creature : world.roster().all()) {
            Body body = creature.body();
            boolean onTheMap = body.x() > 0
                    && body.x() < map.width()
                    && body.y() < map.height()
                    && (body.y() > -4 || !creature.alive());
            if (!onTheMap || !hasRoom(body, world)) {
                throw new AssertionError(creature.name() + " is at " + body.x() + ", " + body.y());
            }
        }
    }

    private static boolean hasRoom(Body body, World world) {
        return new Collisions(world.terrain()).hasRoom(body, body.height());
    }

    @Test
    void theCampaignVisitsEverySettingInTurn() {
        assertThat(LEVELS).extracting(level -> level.scenery().setting()).containsSubsequence(Setting.values());
    }

    @Test
    void theTemplateCanBeWon() {
        Level template = Levels.open(Path.of(System.getProperty("assets.dir"), "levels", "template.tmx")
                .toString());
        assertThat(play(new Quest(template.plan(), 1), new Champion())).isEqualTo(Outcome.WON);
    }
}
