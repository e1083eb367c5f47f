package patternkeep.learn.examples.template;

import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill template NAME}. */
public final class TemplateMethodLessonDemos {
    private static final int MAX_QUEST_TICKS = 30;

    private TemplateMethodLessonDemos() {}

    /** Plays one of the levels, and sets {@code won}. */
    public static void play(DrillContext drill, String level, Creature hero, Creature enemy) {
        RoundBasedFight fight = new RoundBasedFight(drill, hero, enemy);
        LevelOutcome outcome = switch (level) {
            case "duel" -> new HandWrittenDuel().play(fight);
            case "siege" -> new CopyPastedSiegeLevel().play(fight);
            case "holdout" -> new SiegeTemplateSubclass().play(fight);
            case "healer" -> new SiegeWithHealer().play(fight);
            case "lambdas" -> LambdaTemplate.duel(fight);
            default -> throw new IllegalArgumentException("the levels are duel, siege, holdout, healer and lambdas");
        };
        fight.report(outcome);
    }

    /** Plays a duel with these hooks overridden, and sets {@code won}. */
    public static void trial(DrillContext drill, Creature hero, Creature enemy, String... cards) {
        DuelWithChosenHooks trial = new DuelWithChosenHooks();
        for (String card : cards) {
            trial.override(card);
        }
        RoundBasedFight fight = new RoundBasedFight(drill, hero, enemy);
        fight.report(trial.play(fight));
    }

    /** Begins as a duel, and becomes a siege after the first round. */
    public static void referee(DrillContext drill, Creature hero, Creature enemy) {
        RoundBasedFight fight = new RoundBasedFight(drill, hero, enemy);
        StrategyBasedLevel referee = new StrategyBasedLevel();
        LevelOutcome outcome = referee.playRound(fight);
        drill.print("New goal: stay alive for three rounds.");
        referee.changeGoal(siege -> siege.rounds() >= 3);
        while (outcome == LevelOutcome.PLAYING) {
            outcome = referee.playRound(fight);
        }
        fight.report(outcome);
    }

    /** Places an exit on the floor. */
    public static void exit(DrillContext drill, int x) {
        world(drill).place(new Item(ItemCategory.EXIT, 0, x, 0));
    }

    /** Plays the scene for some ticks as a real level. A lesson's own sandbox can never be won. */
    public static void quest(DrillContext drill, int ticks) {
        require(ticks >= 1 && ticks <= MAX_QUEST_TICKS, "a quest plays 1 to " + MAX_QUEST_TICKS + " ticks here");
        LevelRunner sandbox = drill.levelRunner();
        require(sandbox.world().roster().player().isPresent(), "a quest needs a player");
        MapLevelRunner runner = MapLevelRunner.rerunFrom(sandbox.world().save());
        runner.events().subscribe(sandbox.events()::announce);
        for (int tick = 1; tick <= ticks; tick++) {
            runner.advance(List.of());
            sandbox.resume(runner.world().save());
            drill.print(describe(runner, tick));
        }
    }

    /** Plays a real level from its start. Its exit is where the player stands. */
    public static void shortestQuest(DrillContext drill) {
        TileGrid tiles = new TileGrid(1, 3);
        tiles.set(0, 0, TileType.SOLID);
        List<LevelPlan.ItemPlacement> exit = List.of(new LevelPlan.ItemPlacement(ItemCategory.EXIT, 0, 0.5, 1));
        MapLevelRunner runner = new MapLevelRunner(
                new LevelPlan(tiles, CreatureSpec.of(CreatureKind.PLAYER, 0.5, 1), List.of(), exit, List.of()), 0);
        for (int tick = 1; tick <= 2; tick++) {
            runner.advance(List.of());
            drill.print(describe(runner, tick));
        }
    }

    private static String describe(MapLevelRunner runner, int tick) {
        long points = runner.player().progress().points();
        return "Tick " + tick + ": " + runner.world().outcome().id() + ", with " + points + " points.";
    }
}
