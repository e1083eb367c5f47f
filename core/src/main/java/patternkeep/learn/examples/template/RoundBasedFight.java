package patternkeep.learn.examples.template;

import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.levelscripts.LevelOutcome;
import patternkeep.script.lesson.DrillContext;

/** You and one enemy hit each other in rounds. Every level of this lesson uses it. */
final class RoundBasedFight {
    private static final int HERO_DAMAGE = 10;
    private static final int ENEMY_DAMAGE = 15;
    private static final int MAX_ROUNDS = 20;
    private static final int PAUSE_TICKS = 20;

    private final DrillContext drill;
    private final Creature hero;
    private final Creature enemy;
    private int rounds;

    RoundBasedFight(DrillContext drill, Creature hero, Creature enemy) {
        this.drill = drill;
        this.hero = hero;
        this.enemy = enemy;
    }

    /** One round. Both fighters hit at the same time, so both can die in it. */
    void tradeBlows() {
        rounds++;
        require(rounds <= MAX_ROUNDS, "the fight is not decided after " + MAX_ROUNDS + " rounds");
        drill.tick(PAUSE_TICKS);
        drill.hit(enemy, HERO_DAMAGE);
        drill.hit(hero, ENEMY_DAMAGE);
        drill.print("Round " + rounds + ". Health: you " + hero.health() + ", goblin " + enemy.health() + ".");
        drill.tick(PAUSE_TICKS);
    }

    int rounds() {
        return rounds;
    }

    boolean heroIsDead() {
        return !hero.alive();
    }

    boolean enemyIsDead() {
        return !enemy.alive();
    }

    void pay(int points) {
        hero.progress().addPoints(points);
        hero.announce(EffectCue.GEM);
    }

    void heal(int amount) {
        hero.chain().health().heal(amount);
        hero.announce(EffectCue.HEART);
    }

    void shield(int percent) {
        hero.chain().wear(world(drill).newId(), new PercentShield(percent));
        hero.announce(EffectCue.PICKUP);
    }

    void bomb(int damage) {
        enemy.announce(EffectCue.EXPLOSION);
        drill.hit(enemy, damage);
    }

    void report(LevelOutcome outcome) {
        drill.setVariable("won", outcome == LevelOutcome.WON);
        long points = hero.progress().points();
        String purse = points > 0 ? " and " + points + " points." : ".";
        drill.print("You " + outcome.id() + ", with " + hero.health() + " health" + purse);
    }
}
