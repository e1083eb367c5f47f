package patternkeep.bot;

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
import patternkeep.input.InputAction;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.level.LevelTheme;
import patternkeep.replay.timeline.RandomInputPlayer;
import patternkeep.replay.timeline.RewindTimeline;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.EffectCue;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.CollisionResolver;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.World;

class BotPlaythroughTest {
    private static final List<Level> LEVELS = IntStream.rangeClosed(1, LevelLoader.BUILT_IN_COUNT)
            .mapToObj(LevelLoader::builtIn)
            .toList();
    private static final int TICKS_IN_AN_HOUR = 3_600 * TickRate.PER_SECOND;

    static IntStream numbers() {
        return IntStream.rangeClosed(1, LEVELS.size());
    }

    private static MapLevelRunner mapRunner(int number, long seed) {
        return new MapLevelRunner(LEVELS.get(number - 1).plan(), seed);
    }

    private static LevelOutcome play(MapLevelRunner mapRunner, BotStrategy strategy) {
        return new BotRunner(mapRunner, new RewindTimeline(mapRunner), strategy).playToTheEnd();
    }

    /** The bot acts only through commands: deciding leaves the world unchanged. */
    @ParameterizedTest
    @MethodSource("numbers")
    void theBotWinsWithoutTouchingTheWorld(int number) {
        BotStrategy bot = new DefaultBotStrategy(false);
        BotStrategy watched = world -> {
            if (world.ticks() % 4 != 0) {
                return bot.decide(world);
            }
            int before = world.fingerprint();
            BotStrategy.Move move = bot.decide(world);
            assertThat(world.fingerprint()).isEqualTo(before);
            return move;
        };
        assertThat(play(mapRunner(number, 1), watched)).isEqualTo(LevelOutcome.WON);
    }

    @Test
    void oneFighterGoesThroughTheWholeCampaignAndMeetsEveryRule() {
        Set<EffectCue> unseen = EnumSet.allOf(EffectCue.class);
        Optional<MapLevelRunner> last = Optional.empty();
        for (Level level : LEVELS) {
            MapLevelRunner mapRunner = last.map(won -> won.followedBy(level.plan(), 2))
                    .orElseGet(() -> new MapLevelRunner(level.plan(), 2));
            mapRunner.events().subscribe(event -> {
                if (event instanceof GameEvent.Cued cued) {
                    unseen.remove(cued.cue());
                }
            });
            assertThat(play(mapRunner, new DefaultBotStrategy(false)))
                    .as(level.title())
                    .isEqualTo(LevelOutcome.WON);
            mapRunner.player().progress().levelUp();
            mapRunner.player().progress().takeBoon(Boon.VIGOUR);
            last = Optional.of(mapRunner);
        }
        assertThat(unseen)
                .as("what the bot has no need of")
                .isSubsetOf(
                        EffectCue.LOCKED,
                        EffectCue.DEATH,
                        EffectCue.HEART,
                        EffectCue.RELIC,
                        EffectCue.SPIN,
                        EffectCue.POWERPLAY_END);
    }

    @ParameterizedTest
    @MethodSource("numbers")
    void everySecretHasAWayInAndAWayOut(int number) {
        MapLevelRunner mapRunner = mapRunner(number, 3);
        assertThat(play(mapRunner, new DefaultBotStrategy(true))).isEqualTo(LevelOutcome.WON);
        assertThat(mapRunner.world().items())
                .filteredOn(item -> item.category() == ItemCategory.RELIC)
                .as("a level hides two relics, and the bot must reach both")
                .hasSize(2)
                .allMatch(Item::used);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7})
    void holdingRightAndFiringLoses(int number) {
        BotStrategy charger = world -> world.outcome() == LevelOutcome.LOST
                ? new BotStrategy.Resign()
                : new BotStrategy.Play(List.of(InputAction.RIGHT.onPress(), InputAction.PRIMARY.onPress()));
        assertThat(play(mapRunner(number, 1), charger)).isEqualTo(LevelOutcome.LOST);
    }

    @Test
    void aKingsFightThatIsReloadedEveryFewTicksMatchesOneLeftAlone() {
        MapLevelRunner alone = mapRunner(7, 4);
        MapLevelRunner reloaded = mapRunner(7, 4);
        RewindTimeline timeline = new RewindTimeline(alone);
        timeline.entries().subscribe(entry -> {
            if (entry instanceof RewindTimelineEntry.Step step) {
                reloaded.advance(step.commands());
                assertThat(reloaded.world().fingerprint()).isEqualTo(step.fingerprint());
                if (reloaded.world().ticks() % 5 == 0) {
                    reloaded.resume(reloaded.world().save());
                }
            } else if (entry instanceof RewindTimelineEntry.Rewind) {
                reloaded.resume(alone.world().save());
            }
        });
        assertThat(new BotRunner(alone, timeline).playToTheEnd()).isEqualTo(LevelOutcome.WON);
    }

    /**
     * One hour of play in all; {@code -Dcampaign.hours=7} gives each level an hour. Random keys never get far, so the
     * fighter starts from every item in turn.
     */
    @ParameterizedTest
    @MethodSource("numbers")
    void randomInputNeverThrowsLeavesTheMapOrSticksInAWall(int number) {
        LevelPlan plan = LEVELS.get(number - 1).plan();
        RandomInputPlayer randomPlayer = new RandomInputPlayer(number);
        int ticksEach = Integer.getInteger("campaign.hours", 1)
                        * TICKS_IN_AN_HOUR
                        / LEVELS.size()
                        / plan.items().size()
                + 1;
        for (LevelPlan.ItemPlacement start : plan.items()) {
            MapLevelRunner mapRunner = new MapLevelRunner(plan, number);
            Body body = mapRunner.player().body();
            body.placeAt(start.x(), start.y());
            if (!hasRoom(body, mapRunner.world()) || start.category() == ItemCategory.EXIT) {
                body.placeAt(plan.player().x(), plan.player().y());
            }
            Snapshot begun = mapRunner.world().save();
            for (int tick = 0; tick < ticksEach; tick++) {
                mapRunner.advance(randomPlayer.nextCommands());
                requireAllInPlace(mapRunner.world(), plan.tiles());
                if (mapRunner.world().outcome() != LevelOutcome.PLAYING) {
                    mapRunner.resume(begun);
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
        return new CollisionResolver(world.terrain()).hasRoom(body, body.height());
    }

    @Test
    void theCampaignVisitsEverySettingInTurn() {
        assertThat(LEVELS).extracting(level -> level.scenery().theme()).containsSubsequence(LevelTheme.values());
    }

    @Test
    void theTemplateCanBeWon() {
        Level template = LevelLoader.open(Path.of(System.getProperty("assets.dir"), "levels", "template.tmx")
                .toString());
        assertThat(play(new MapLevelRunner(template.plan(), 1), new DefaultBotStrategy(false)))
                .isEqualTo(LevelOutcome.WON);
    }
}
