package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Percent;
import patternkeep.script.lesson.DrillContext;

/** What the lesson's pages run. */
public final class ChainDrills {
    private ChainDrills() {}

    /** The wearer has no real shield, so the health that it loses is what the armour lets through. */
    public static void armour(DrillContext yard, Creature wearer, int damage, int... shields) {
        SingleShieldArmour armour = new SingleShieldArmour();
        for (int percent : shields) {
            armour.wear(new Percent(percent).value());
            yard.print("You pick up a shield of " + percent + "%.");
        }
        int left = armour.reduce(damage);
        yard.hit(wearer, left);
        yard.print("A blow of " + damage + " costs you " + left + ".");
    }

    /** Real hits, through whatever the target wears. */
    public static void volley(DrillContext yard, Creature target, int arrows, int damage) {
        int before = target.health();
        int landed = 0;
        for (; landed < arrows && target.alive(); landed++) {
            yard.hit(target, damage);
            yard.tick(12);
        }
        yard.print(landed + " arrows cost you " + (before - target.health()) + ".");
    }

    /** Sets {@code signer}. */
    public static void purchase(DrillContext yard, int gold) {
        PurchaseApprover steward = new ApprovingOfficer("steward", 30, new ApprovingQueen());
        PurchaseApprover quartermaster = new ApprovingOfficer("quartermaster", 20, steward);
        PurchaseApprover sergeant = new ApprovingOfficer("sergeant", 10, quartermaster);
        String signer = sergeant.sign(gold);
        yard.print("A purchase of " + gold + " gold is signed by " + signer + ".");
        yard.setVariable("signer", signer);
    }

    /** Sets {@code acted}, the number of posts that did something. */
    public static void report(DrillContext yard, String urgency) {
        NewsChainDemo.report(yard, oneOf(NewsUrgency.values(), urgency));
    }

    public static void cutRope(DrillContext yard, Creature raider, boolean careful) {
        NewsChainDemo.alarmWithCutRope(yard, raider, careful);
    }

    /** Prints the trail, and sets {@code entries} to its length. */
    public static void escalate(DrillContext yard, Creature intruder) {
        IncidentHandler champion = new EscalatingDefender("champion", 80, IncidentHandler.NOBODY);
        IncidentHandler captain = new EscalatingDefender("captain", 40, champion);
        IncidentHandler sergeant = new EscalatingDefender("sergeant", 20, captain);
        IntruderIncident incident = new IntruderIncident(yard, intruder);
        new EscalatingDefender("sentry", 10, sergeant).handle(incident);
        incident.trail().forEach(entry -> yard.print("Trail: " + entry));
        yard.setVariable("entries", incident.trail().size());
    }

    public static void firstFault(DrillContext yard, String password, int gold, boolean armed) {
        Optional<String> fault = EndOfGateChecks.buildChain().firstFault(new Traveller(password, gold, armed));
        yard.print(describeResult(fault.stream().toList()));
    }

    /** Sets {@code faults} to their number. */
    public static void allFaults(DrillContext yard, String password, int gold, boolean armed) {
        List<String> faults = new ArrayList<>();
        EndOfGateChecks.buildChain().gatherFaults(new Traveller(password, gold, armed), faults);
        yard.print(describeResult(faults));
        yard.setVariable("faults", faults.size());
    }

    private static String describeResult(List<String> faults) {
        return faults.isEmpty() ? "Welcome to the keep." : "Turned away: " + String.join("; ", faults) + ".";
    }

    /** One visit through the links, outermost first. Sets {@code gold}, {@code openings} and {@code entries}. */
    public static void vault(DrillContext yard, String visitor, String... links) {
        VaultInterceptorChain vault = new VaultInterceptorChain(yard::print, List.of(links));
        yard.setVariable("gold", vault.visit(visitor));
        yard.setVariable("openings", vault.openings());
        yard.setVariable("entries", vault.entries());
    }

    /** One press of the space bar, offered to the console, the menu and the game. */
    public static void space(DrillContext yard, boolean consoleOpen, boolean menuOpen) {
        Runnable jump = () -> {
            yard.print("The game takes the key: you jump.");
            yard.levelRunner().world().execute(InputAction.JUMP.onPress());
        };
        Runnable choose = () -> yard.print("The menu takes the key: it chooses Resume.");
        Runnable type = () -> yard.print("The console takes the key: it types a space.");
        KeyHandlerLayer game = new KeyHandlerLayer("game", true, jump, () -> {});
        KeyHandlerLayer menu = new KeyHandlerLayer("menu", menuOpen, choose, game::offerKey);
        new KeyHandlerLayer("console", consoleOpen, type, menu::offerKey).offerKey();
    }

    /** Sets {@code bought} and {@code open}. */
    public static void click(DrillContext yard, String stoppedAt) {
        new ClickBubblingDemo(yard, oneOf(ClickBubblingDemo.StopPoint.values(), stoppedAt)).clickBuy();
    }

    private static <E extends Enum<E> & HasTextId> E oneOf(E[] choices, String word) {
        return HasTextId.find(choices, word)
                .orElseThrow(() ->
                        new IllegalArgumentException("choose one of " + String.join(", ", HasTextId.ids(choices))));
    }
}
