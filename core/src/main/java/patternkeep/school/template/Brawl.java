package patternkeep.school.template;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Percent;
import patternkeep.rules.damage.PercentShield;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.world.Outcome;
import patternkeep.tools.console.Yard;

/** You and one foe, trading real blows. It is what every level in this lesson is played on. */
final class Brawl {
    private static final int YOUR_BLOW = 10;
    private static final int FOE_BLOW = 15;
    private static final int MOST_ROUNDS = 20;
    private static final int PAUSE_TICKS = 20;

    private final Yard yard;
    private final Creature hero;
    private final Creature foe;
    private int rounds;

    Brawl(Yard yard, Creature hero, Creature foe) {
        this.yard = yard;
        this.hero = hero;
        this.foe = foe;
    }

    /** Both blows land at once, so both fighters can fall in one round. */
    void tradeBlows() {
        if (++rounds > MOST_ROUNDS) {
            throw new IllegalArgumentException("the fight is not decided after " + MOST_ROUNDS + " rounds");
        }
        yard.tick(PAUSE_TICKS);
        yard.hit(foe, YOUR_BLOW);
        yard.hit(hero, FOE_BLOW);
        yard.say("Round " + rounds + ": your health " + hero.health() + ", goblin's " + foe.health() + ".");
        yard.tick(PAUSE_TICKS);
    }

    int rounds() {
        return rounds;
    }

    boolean youAreDead() {
        return !hero.alive();
    }

    boolean foeIsDead() {
        return !foe.alive();
    }

    void pay(int points) {
        hero.progress().earn(points);
        hero.announce(Cue.GEM);
    }

    void heal(int amount) {
        hero.chain().health().heal(amount);
        hero.announce(Cue.HEART);
    }

    void shield(int percent) {
        hero.chain().wear(new PercentShield(yard.course().world().newId(), new Percent(percent)));
        hero.announce(Cue.PICKUP);
    }

    void bomb(int damage) {
        foe.announce(Cue.EXPLOSION);
        yard.hit(foe, damage);
    }

    void report(Outcome outcome) {
        yard.keep("won", outcome == Outcome.WON);
        long points = hero.progress().points();
        String purse = points > 0 ? " and " + points + " points." : ".";
        yard.say("You " + outcome.id() + ", with " + hero.health() + " health" + purse);
    }
}
