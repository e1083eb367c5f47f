package patternkeep.learn.examples.mediator;

import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import patternkeep.rules.EffectCue;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.stats.StatBroker;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill mediator NAME}. */
public final class MediatorLessonDemos {
    private static final int MAX_SHAMANS = 4;
    private static final int DAMAGE_PER_ATTACK = 5;

    private MediatorLessonDemos() {}

    /**
     * Each shaman blesses in the obvious way, each dies in the same order, and the goblin stabs. Sets {@code attack}.
     * No time passes, or the shamans would bless through the real broker too.
     */
    public static void meddle(DrillContext drill, Creature victim, Creature goblin, Creature... casters) {
        require(casters.length <= MAX_SHAMANS, "at most " + MAX_SHAMANS + " shamans can bless one goblin");
        MutableGoblin blessed = new MutableGoblin();
        List<NaiveShaman> shamans =
                Stream.generate(NaiveShaman::new).limit(casters.length).toList();
        for (int i = 0; i < casters.length; i++) {
            shamans.get(i).bless(blessed);
            goblin.announce(EffectCue.BLESS);
            drill.print(nameOf(casters[i]) + " blesses the goblin. Its attack is " + blessed.attack() + ".");
        }
        for (int i = 0; i < casters.length; i++) {
            drill.hit(casters[i], casters[i].health());
            shamans.get(i).die(blessed);
            drill.print(nameOf(casters[i]) + " dies. The goblin's attack is " + blessed.attack() + ".");
        }
        int damage = blessed.attack() * DAMAGE_PER_ATTACK;
        drill.hit(victim, damage);
        drill.print("The goblin hits you. The damage is " + DAMAGE_PER_ATTACK + " times its attack: " + damage + ".");
        drill.setVariable("attack", blessed.attack());
    }

    /** Closes every subscription that the game's broker holds for one creature. */
    public static void dispel(DrillContext drill, Creature target) {
        StatBroker broker = world(drill).broker();
        for (StatBroker.Entry entry : broker.entries()) {
            if (entry.creature() == target.id()) {
                broker.subscription(entry.id()).close();
            }
        }
        target.announce(EffectCue.UNBLESS);
    }

    /** Every living goblin of the scene is in the band. */
    public static void shout(DrillContext drill, Creature sender, String words) {
        formBand(drill, sender).shout(words);
    }

    public static void whisper(DrillContext drill, Creature sender, Creature receiver, String words) {
        formBand(drill, sender).whisper(nameOf(receiver), words);
    }

    /** Sends two alarms with the calls that the cards name. Sets {@code delivered} and {@code disturbed}. */
    public static void alarms(
            DrillContext drill, Creature firstGuard, Creature secondGuard, Creature other, String... cards) {
        new GuardAlarmPuzzle(drill, List.of(cards)).play(firstGuard, secondGuard, other);
    }

    /** Publishes three messages to a reader that has requested them all, and to one that has not. */
    public static void stream(DrillContext drill) {
        List<String> messages = List.of("A", "B", "C");
        FlowMessageBroker broker = new FlowMessageBroker();
        FlowMessageReader fast = new FlowMessageReader("Fast", drill::print);
        FlowMessageReader slow = new FlowMessageReader("Slow", drill::print);
        broker.subscribe("orders", fast);
        broker.subscribe("orders", slow);
        fast.request(messages.size());
        slow.request(1);
        for (String message : messages) {
            broker.publish("orders", message);
        }
        slow.request(messages.size() - 1);
    }

    private static RaiderColleague formBand(DrillContext drill, Creature sender) {
        HornMediator horn = new HornMediator();
        for (Creature creature : world(drill).roster().all()) {
            if (creature.kind() == CreatureKind.GOBLIN && creature.alive()) {
                horn.join(new RaiderColleague(nameOf(creature), horn, creature, drill));
            }
        }
        return new RaiderColleague(nameOf(sender), horn, sender, drill);
    }

    /** A script stores names in lower case, so this restores the capital letter. */
    static String nameOf(Creature creature) {
        String name = creature.name();
        int second = name.offsetByCodePoints(0, 1);
        return name.substring(0, second).toUpperCase(Locale.ROOT) + name.substring(second);
    }
}
