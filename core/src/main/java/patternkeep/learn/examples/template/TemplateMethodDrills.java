package patternkeep.learn.examples.template;

import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemCategory;
import patternkeep.rules.world.LevelOutcome;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class TemplateMethodDrills {
    private static final int MAX_QUEST_TICKS = 30;

    private TemplateMethodDrills() {}

    /** Plays one of the levels, and keeps {@code won}. */
    public static void play(DrillContext yard, String level, Creature hero, Creature foe) {
        RoundBasedFight brawl = new RoundBasedFight(yard, hero, foe);
        LevelOutcome outcome = switch (level) {
            case "duel" -> new HandWrittenDuel().play(brawl);
            case "siege" -> new CopiedSiege().play(brawl);
            case "holdout" -> new SiegeLevel().play(brawl);
            case "healer" -> new SiegeWithHealer().play(brawl);
            case "lambdas" -> LambdaTemplate.duel(brawl);
            default -> throw new IllegalArgumentException("the levels are duel, siege, holdout, healer and lambdas");
        };
        brawl.report(outcome);
    }

    /** Plays a duel with these hooks filled in, and keeps {@code won}. */
    public static void trial(DrillContext yard, Creature hero, Creature foe, String... cards) {
        CardHookLevel trial = new CardHookLevel();
        for (String card : cards) {
            trial.override(card);
        }
        RoundBasedFight brawl = new RoundBasedFight(yard, hero, foe);
        brawl.report(trial.play(brawl));
    }

    /** Begins as a duel, and becomes a siege after the first round. */
    public static void referee(DrillContext yard, Creature hero, Creature foe) {
        RoundBasedFight brawl = new RoundBasedFight(yard, hero, foe);
        StrategyReferee referee = new StrategyReferee();
        LevelOutcome outcome = referee.playRound(brawl);
        yard.print("A horn! The new goal is to last three rounds.");
        referee.changeGoal(fight -> fight.rounds() >= 3);
        while (outcome == LevelOutcome.PLAYING) {
            outcome = referee.playRound(brawl);
        }
        brawl.report(outcome);
    }

    /** Puts a way out on the floor. */
    public static void exit(DrillContext yard, int x) {
        yard.levelRunner().world().place(new Item(ItemCategory.EXIT, 0, x, 0));
    }

    /** Lets the game's own quest play the scene for some ticks. The arena, left to itself, is never won. */
    public static void mapRunner(DrillContext yard, int ticks) {
        if (ticks < 1 || ticks > MAX_QUEST_TICKS) {
            throw new IllegalArgumentException("a quest plays 1 to " + MAX_QUEST_TICKS + " ticks here");
        }
        LevelRunner arena = yard.levelRunner();
        if (arena.world().roster().player().isEmpty()) {
            throw new IllegalArgumentException("a quest needs a player");
        }
        MapLevelRunner mapRunner = MapLevelRunner.rerunFrom(arena.world().save());
        mapRunner.events().subscribe(arena.events()::announce);
        for (int tick = 1; tick <= ticks; tick++) {
            mapRunner.advance(List.of());
            arena.resume(mapRunner.world().save());
            yard.print(describe(mapRunner, tick));
        }
    }

    /** Plays the game's own quest from its very start, in a level where the exit is at your feet. */
    public static void shortestQuest(DrillContext yard) {
        TileGrid tiles = new TileGrid(1, 3);
        tiles.set(0, 0, TileType.SOLID);
        List<LevelPlan.ItemPlacement> exit = List.of(new LevelPlan.ItemPlacement(ItemCategory.EXIT, 0, 0.5, 1));
        MapLevelRunner mapRunner = new MapLevelRunner(
                new LevelPlan(tiles, CreatureSpec.of(CreatureKind.PLAYER, 0.5, 1), List.of(), exit, List.of()), 0);
        for (int tick = 1; tick <= 2; tick++) {
            mapRunner.advance(List.of());
            yard.print(describe(mapRunner, tick));
        }
    }

    private static String describe(MapLevelRunner mapRunner, int tick) {
        long points = mapRunner.player().progress().points();
        return "Tick " + tick + ": " + mapRunner.world().outcome().id() + ", with " + points + " points.";
    }
}
