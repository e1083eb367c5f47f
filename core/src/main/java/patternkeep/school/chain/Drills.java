package patternkeep.school.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Percent;
import patternkeep.tools.console.Yard;

/** What the lesson's pages run. */
public final class Drills {
    private Drills() {}

    /** The wearer has no real shield, so the health that it loses is what the armour lets through. */
    public static void armour(Yard yard, Creature wearer, int damage, int... shields) {
        Armour armour = new Armour();
        for (int percent : shields) {
            armour.wear(new Percent(percent).value());
            yard.say("You pick up a shield of " + percent + "%.");
        }
        int left = armour.soften(damage);
        yard.hit(wearer, left);
        yard.say("A blow of " + damage + " costs you " + left + ".");
    }

    /** Real hits, through whatever the target wears. */
    public static void volley(Yard yard, Creature target, int arrows, int damage) {
        int before = target.health();
        int landed = 0;
        for (; landed < arrows && target.alive(); landed++) {
            yard.hit(target, damage);
            yard.tick(12);
        }
        yard.say(landed + " arrows cost you " + (before - target.health()) + ".");
    }

    /** Sets {@code signer}. */
    public static void purchase(Yard yard, int gold) {
        Signer steward = new Officer("steward", 30, new Queen());
        Signer quartermaster = new Officer("quartermaster", 20, steward);
        Signer sergeant = new Officer("sergeant", 10, quartermaster);
        String signer = sergeant.sign(gold);
        yard.say("A purchase of " + gold + " gold is signed by " + signer + ".");
        yard.keep("signer", signer);
    }

    /** Sets {@code acted}, the number of posts that did something. */
    public static void report(Yard yard, String urgency) {
        Watchtower.report(yard, oneOf(Urgency.values(), urgency));
    }

    public static void cutRope(Yard yard, Creature raider, boolean careful) {
        Watchtower.alarmWithCutRope(yard, raider, careful);
    }

    /** Prints the trail, and sets {@code entries} to its length. */
    public static void escalate(Yard yard, Creature intruder) {
        Responder champion = new Defender("champion", 80, Responder.NOBODY);
        Responder captain = new Defender("captain", 40, champion);
        Responder sergeant = new Defender("sergeant", 20, captain);
        Incident incident = new Incident(yard, intruder);
        new Defender("sentry", 10, sergeant).handle(incident);
        incident.trail().forEach(entry -> yard.say("Trail: " + entry));
        yard.keep("entries", incident.trail().size());
    }

    public static void firstFault(Yard yard, String password, int gold, boolean armed) {
        Optional<String> fault = Gate.guarded().firstFault(new Traveller(password, gold, armed));
        yard.say(verdict(fault.stream().toList()));
    }

    /** Sets {@code faults} to their number. */
    public static void allFaults(Yard yard, String password, int gold, boolean armed) {
        List<String> faults = new ArrayList<>();
        Gate.guarded().gatherFaults(new Traveller(password, gold, armed), faults);
        yard.say(verdict(faults));
        yard.keep("faults", faults.size());
    }

    private static String verdict(List<String> faults) {
        return faults.isEmpty() ? "Welcome to the keep." : "Turned away: " + String.join("; ", faults) + ".";
    }

    /** One visit through the links, outermost first. Sets {@code gold}, {@code openings} and {@code entries}. */
    public static void vault(Yard yard, String visitor, String... links) {
        Vault vault = new Vault(yard::say, List.of(links));
        yard.keep("gold", vault.visit(visitor));
        yard.keep("openings", vault.openings());
        yard.keep("entries", vault.entries());
    }

    /** One press of the space bar, offered to the console, the menu and the game. */
    public static void space(Yard yard, boolean consoleOpen, boolean menuOpen) {
        Runnable jump = () -> {
            yard.say("The game takes the key: you jump.");
            yard.course().world().execute(Action.JUMP.onPress());
        };
        Runnable choose = () -> yard.say("The menu takes the key: it chooses Resume.");
        Runnable type = () -> yard.say("The console takes the key: it types a space.");
        InputLayer game = new InputLayer("game", true, jump, () -> {});
        InputLayer menu = new InputLayer("menu", menuOpen, choose, game::offerKey);
        new InputLayer("console", consoleOpen, type, menu::offerKey).offerKey();
    }

    /** Sets {@code bought} and {@code open}. */
    public static void click(Yard yard, String stoppedAt) {
        new Shop(yard, oneOf(Shop.Stop.values(), stoppedAt)).clickBuy();
    }

    private static <E extends Enum<E> & Named> E oneOf(E[] choices, String word) {
        return Named.find(choices, word)
                .orElseThrow(
                        () -> new IllegalArgumentException("choose one of " + String.join(", ", Named.ids(choices))));
    }
}
