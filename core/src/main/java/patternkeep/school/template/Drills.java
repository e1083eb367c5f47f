package patternkeep.school.template;

import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.ItemKind;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int MOST_QUEST_TICKS = 30;

    private Drills() {}

    /** Plays one of the levels, and keeps {@code won}. */
    public static void play(Yard yard, String level, Creature hero, Creature foe) {
        Brawl brawl = new Brawl(yard, hero, foe);
        Outcome outcome = switch (level) {
            case "duel" -> new Duel().play(brawl);
            case "siege" -> new Siege().play(brawl);
            case "holdout" -> new Holdout().play(brawl);
            case "healer" -> new HoldoutWithHealer().play(brawl);
            case "lambdas" -> Lambdas.duel(brawl);
            default -> throw new IllegalArgumentException("the levels are duel, siege, holdout, healer and lambdas");
        };
        brawl.report(outcome);
    }

    /** Plays a duel with these hooks filled in, and keeps {@code won}. */
    public static void trial(Yard yard, Creature hero, Creature foe, String... cards) {
        DealtTrial trial = new DealtTrial();
        for (String card : cards) {
            trial.override(card);
        }
        Brawl brawl = new Brawl(yard, hero, foe);
        brawl.report(trial.play(brawl));
    }

    /** Begins as a duel, and becomes a siege after the first round. */
    public static void referee(Yard yard, Creature hero, Creature foe) {
        Brawl brawl = new Brawl(yard, hero, foe);
        Referee referee = new Referee();
        Outcome outcome = referee.playRound(brawl);
        yard.say("A horn! The new goal is to last three rounds.");
        referee.changeGoal(fight -> fight.rounds() >= 3);
        while (outcome == Outcome.PLAYING) {
            outcome = referee.playRound(brawl);
        }
        brawl.report(outcome);
    }

    /** Puts a way out on the floor. */
    public static void exit(Yard yard, int x) {
        yard.course().world().place(new Item(ItemKind.EXIT, 0, x, 0));
    }

    /** Lets the game's own quest play the scene for some ticks. The arena, left to itself, is never won. */
    public static void quest(Yard yard, int ticks) {
        if (ticks < 1 || ticks > MOST_QUEST_TICKS) {
            throw new IllegalArgumentException("a quest plays 1 to " + MOST_QUEST_TICKS + " ticks here");
        }
        Course arena = yard.course();
        if (arena.world().roster().player().isEmpty()) {
            throw new IllegalArgumentException("a quest needs a player");
        }
        Quest quest = Quest.rerunFrom(arena.world().save());
        quest.events().subscribe(arena.events()::announce);
        for (int tick = 1; tick <= ticks; tick++) {
            quest.advance(List.of());
            arena.resume(quest.world().save());
            yard.say(standing(quest, tick));
        }
    }

    /** Plays the game's own quest from its very start, in a level where the exit is at your feet. */
    public static void shortestQuest(Yard yard) {
        TileGrid tiles = new TileGrid(1, 3);
        tiles.set(0, 0, Ground.SOLID);
        List<LevelPlan.Loot> exit = List.of(new LevelPlan.Loot(ItemKind.EXIT, 0, 0.5, 1));
        Quest quest = new Quest(new LevelPlan(tiles, Recruit.of(Kind.PLAYER, 0.5, 1), List.of(), exit, List.of()), 0);
        for (int tick = 1; tick <= 2; tick++) {
            quest.advance(List.of());
            yard.say(standing(quest, tick));
        }
    }

    private static String standing(Quest quest, int tick) {
        long points = quest.player().progress().points();
        return "Tick " + tick + ": " + quest.world().outcome().id() + ", with " + points + " points.";
    }
}
