package patternkeep.learn.examples.mediator;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.effects.EffectCue;
import patternkeep.rules.stats.StatBroker;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class MediatorDrills {
    private static final int MAX_SHAMANS = 4;
    private static final int DAMAGE_PER_ATTACK = 5;

    private MediatorDrills() {}

    /**
     * Each shaman blesses in the obvious way, each dies in the same order, and the goblin stabs. It keeps {@code attack}.
     * No time passes, or the shamans would bless through the real broker too.
     */
    public static void meddle(DrillContext yard, Creature victim, Creature goblin, Creature... casters) {
        if (casters.length > MAX_SHAMANS) {
            throw new IllegalArgumentException("at most " + MAX_SHAMANS + " shamans can bless one goblin");
        }
        MutableGoblin blessed = new MutableGoblin();
        List<NaiveShaman> shamans =
                Stream.generate(NaiveShaman::new).limit(casters.length).toList();
        for (int i = 0; i < casters.length; i++) {
            shamans.get(i).bless(blessed);
            goblin.announce(EffectCue.BLESS);
            yard.print(nameOf(casters[i]) + " blesses the goblin. Its attack is " + blessed.attack() + ".");
        }
        for (int i = 0; i < casters.length; i++) {
            yard.hit(casters[i], casters[i].health());
            shamans.get(i).die(blessed);
            yard.print(nameOf(casters[i]) + " falls. The goblin's attack is " + blessed.attack() + ".");
        }
        int damage = blessed.attack() * DAMAGE_PER_ATTACK;
        yard.hit(victim, damage);
        yard.print("The goblin hits you for " + damage + ".");
        yard.setVariable("attack", blessed.attack());
    }

    /** Closes every subscription that the game's broker holds for one creature. */
    public static void dispel(DrillContext yard, Creature target) {
        StatBroker broker = yard.levelRunner().world().broker();
        for (StatBroker.Entry entry : broker.entries()) {
            if (entry.creature() == target.id()) {
                broker.subscription(entry.id()).close();
            }
        }
        target.announce(EffectCue.UNBLESS);
    }

    /** Every living goblin of the scene is in the band. */
    public static void shout(DrillContext yard, Creature sender, String words) {
        formBand(yard, sender).shout(words);
    }

    public static void whisper(DrillContext yard, Creature sender, Creature receiver, String words) {
        formBand(yard, sender).whisper(nameOf(receiver), words);
    }

    private static RaiderColleague formBand(DrillContext yard, Creature sender) {
        HornMediator horn = new HornMediator();
        for (Creature creature : yard.levelRunner().world().roster().all()) {
            if (creature.kind() == CreatureKind.GOBLIN && creature.alive()) {
                horn.join(new RaiderColleague(nameOf(creature), horn, creature, yard));
            }
        }
        return new RaiderColleague(nameOf(sender), horn, sender, yard);
    }

    /** A script folds every name to lower case. */
    private static String nameOf(Creature creature) {
        String name = creature.name();
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toUpperCase(Locale.ROOT) + name.substring(second);
    }
}
