package patternkeep.school.mediator;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.effects.Cue;
import patternkeep.rules.stats.Broker;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private static final int MOST_SHAMANS = 4;
    private static final int DAMAGE_PER_ATTACK = 5;

    private Drills() {}

    /**
     * Each shaman blesses in the obvious way, each dies in the same order, and the goblin stabs. It keeps {@code attack}.
     * No time passes, or the shamans would bless through the real broker too.
     */
    public static void meddle(Yard yard, Creature victim, Creature goblin, Creature... casters) {
        if (casters.length > MOST_SHAMANS) {
            throw new IllegalArgumentException("at most " + MOST_SHAMANS + " shamans can bless one goblin");
        }
        Brute brute = new Brute();
        List<Shaman> shamans =
                Stream.generate(Shaman::new).limit(casters.length).toList();
        for (int i = 0; i < casters.length; i++) {
            shamans.get(i).bless(brute);
            goblin.announce(Cue.BLESS);
            yard.say(nameOf(casters[i]) + " blesses the goblin. Its attack is " + brute.attack() + ".");
        }
        for (int i = 0; i < casters.length; i++) {
            yard.hit(casters[i], casters[i].health());
            shamans.get(i).die(brute);
            yard.say(nameOf(casters[i]) + " falls. The goblin's attack is " + brute.attack() + ".");
        }
        int damage = brute.attack() * DAMAGE_PER_ATTACK;
        yard.hit(victim, damage);
        yard.say("The goblin hits you for " + damage + ".");
        yard.keep("attack", brute.attack());
    }

    /** Closes every subscription that the game's broker holds for one creature. */
    public static void dispel(Yard yard, Creature target) {
        Broker broker = yard.course().world().broker();
        for (Broker.Entry entry : broker.entries()) {
            if (entry.creature() == target.id()) {
                broker.subscription(entry.id()).close();
            }
        }
        target.announce(Cue.UNBLESS);
    }

    /** Every living goblin of the scene is in the band. */
    public static void shout(Yard yard, Creature sender, String words) {
        muster(yard, sender).shout(words);
    }

    public static void whisper(Yard yard, Creature sender, Creature receiver, String words) {
        muster(yard, sender).whisper(nameOf(receiver), words);
    }

    private static Raider muster(Yard yard, Creature sender) {
        Horn horn = new Horn();
        for (Creature creature : yard.course().world().roster().all()) {
            if (creature.kind() == Kind.GOBLIN && creature.alive()) {
                horn.join(new Raider(nameOf(creature), horn, creature, yard));
            }
        }
        return new Raider(nameOf(sender), horn, sender, yard);
    }

    /** A script folds every name to lower case. */
    private static String nameOf(Creature creature) {
        String name = creature.name();
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toUpperCase(Locale.ROOT) + name.substring(second);
    }
}
