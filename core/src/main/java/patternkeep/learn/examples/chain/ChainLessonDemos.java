package patternkeep.learn.examples.chain;

import static patternkeep.learn.examples.DrillSupport.world;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.learn.examples.chain.NewsChainHandler.NewsUrgency;
import patternkeep.learn.examples.chain.TravellerValidator.EndOfGateChecks;
import patternkeep.learn.examples.chain.TravellerValidator.Traveller;
import patternkeep.learn.examples.chain.delayed.DelayedAnswerDemo;
import patternkeep.learn.examples.chain.web.WebServerDemo;
import patternkeep.rules.HasTextId;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Percent;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill chain NAME}. */
public final class ChainLessonDemos {
    private static final int VOLLEY_DAMAGE = 30;
    private static final int TOLL = 5;

    private ChainLessonDemos() {}

    /** The wearer has no real shield, so it loses exactly the damage that the armour lets through. */
    public static void armour(DrillContext drill, Creature wearer, int damage, int... shields) {
        SingleShieldArmour armour = new SingleShieldArmour();
        for (int percent : shields) {
            armour.wear(new Percent(percent).value());
            drill.print("You get a shield of " + percent + "%.");
        }
        int left = armour.reduce(damage);
        drill.hit(wearer, left);
        drill.print("A hit of " + damage + ": you lose " + left + ".");
    }

    /** Hits the target once for each arrow, through its real shields. */
    public static void volley(DrillContext drill, Creature target, int arrows, int damage) {
        int before = target.health();
        int landed = 0;
        for (; landed < arrows && target.alive(); landed++) {
            drill.hit(target, damage);
            drill.tick(12);
        }
        drill.print(landed + " arrows: you lose " + (before - target.health()) + ".");
    }

    /** Sets {@code signer}. */
    public static void purchase(DrillContext drill, int gold) {
        PurchaseApprover steward = new ApprovingOfficer("steward", 30, new ApprovingQueen());
        PurchaseApprover quartermaster = new ApprovingOfficer("quartermaster", 20, steward);
        PurchaseApprover sergeant = new ApprovingOfficer("sergeant", 10, quartermaster);
        String signer = sergeant.sign(gold);
        drill.print("A purchase of " + gold + " gold is signed by " + signer + ".");
        drill.setVariable("signer", signer);
    }

    /**
     * Sends requests for 5, 25 and 90 gold through the handlers. Sets {@code unsigned} and {@code royal} to the numbers
     * of requests that nobody signed and that the queen signed, and {@code recorded} to the clerk's list.
     */
    public static void approvals(DrillContext drill, String... handlers) {
        List<String> recorded = new ArrayList<>();
        PurchaseApprover first = gold -> "nobody";
        for (int i = handlers.length - 1; i >= 0; i--) {
            first = switch (handlers[i]) {
                case "sergeant" -> new ApprovingOfficer("sergeant", 10, first);
                case "steward" -> new ApprovingOfficer("steward", 30, first);
                case "clerk" -> new RecordingClerk(recorded, first);
                case "queen" -> new ApprovingQueen();
                default -> throw new IllegalArgumentException("choose sergeant, steward, clerk or queen");
            };
        }
        List<String> signers = new ArrayList<>();
        for (int gold : List.of(5, 25, 90)) {
            String signer = first.sign(gold);
            signers.add(signer);
            drill.print("A purchase of " + gold + " gold is signed by " + signer + ".");
        }
        String prices = recorded.isEmpty() ? "nothing" : String.join(", ", recorded);
        drill.print("Recorded: " + prices + ".");
        drill.setVariable("unsigned", Collections.frequency(signers, "nobody"));
        drill.setVariable("royal", Collections.frequency(signers, "the queen"));
        drill.setVariable("recorded", prices);
    }

    /** The arguments are the minutes that the two handlers need. Sets {@code helper}. */
    public static void timeLimit(DrillContext drill, int guardMinutes, int sergeantMinutes) {
        drill.setVariable("helper", DelayedAnswerDemo.callForHelp(drill::print, guardMinutes, sergeantMinutes));
    }

    /** A purchase whose handlers answer with futures. Sets {@code signer}. */
    public static void later(DrillContext drill, int gold) {
        drill.setVariable("signer", DelayedAnswerDemo.purchase(drill::print, gold));
    }

    /** One request through the page's stack of interceptors. Sets {@code answer}. */
    public static void stacks(DrillContext drill, String user, String page) {
        drill.setVariable("answer", new WebServerDemo(drill::print).requestPage(user, page));
    }

    public static void rateLimit(DrillContext drill, int limit, int... seconds) {
        new WebServerDemo(drill::print).requestAt(limit, seconds);
    }

    /** Sets {@code acted}, the number of handlers that did something. */
    public static void report(DrillContext drill, String urgency) {
        NewsUrgency news = oneOf(NewsUrgency.values(), urgency);
        List<String> acted = new ArrayList<>();
        NewsChainHandler bell =
                new UrgentNewsHandler("bell", NewsUrgency.ALARM, () -> acted.add("bell"), NewsChainHandler.END);
        NewsChainHandler captain =
                new UrgentNewsHandler("captain", NewsUrgency.WARNING, () -> acted.add("captain"), bell);
        NewsChainHandler scribe =
                new UrgentNewsHandler("writer", NewsUrgency.GOSSIP, () -> acted.add("writer"), captain);
        scribe.report(news);
        drill.print("Acting on the " + news.id() + ": " + String.join(", ", acted) + ".");
        drill.setVariable("acted", acted.size());
    }

    public static void cutRope(DrillContext drill, Creature raider, boolean careful) {
        Runnable write = () -> drill.print("The writer records the alarm.");
        Runnable ring = () -> {
            throw new IllegalStateException("the bell is broken");
        };
        Runnable shoot = () -> {
            drill.print("The archers get the alarm, and shoot.");
            drill.hit(raider, VOLLEY_DAMAGE);
        };
        NewsChainHandler archers = new UrgentNewsHandler("archers", NewsUrgency.ALARM, shoot, NewsChainHandler.END);
        NewsChainHandler bell = careful
                ? new FaultTolerantNewsChainLink("bell", NewsUrgency.ALARM, ring, drill::print, archers)
                : new UrgentNewsHandler("bell", NewsUrgency.ALARM, ring, archers);
        try {
            new UrgentNewsHandler("writer", NewsUrgency.GOSSIP, write, bell).report(NewsUrgency.ALARM);
        } catch (IllegalStateException failure) {
            drill.print("The sender gets an exception: " + failure.getMessage());
        }
    }

    /** Prints the trail, and sets {@code entries} to its length. */
    public static void escalate(DrillContext drill, Creature intruder) {
        IncidentHandler champion = new DefenderIncidentHandler("champion", 80, IncidentHandler.NOBODY);
        IncidentHandler captain = new DefenderIncidentHandler("captain", 40, champion);
        IncidentHandler sergeant = new DefenderIncidentHandler("sergeant", 20, captain);
        IntruderIncident incident = new IntruderIncident(drill, intruder);
        new DefenderIncidentHandler("guard", 10, sergeant).handle(incident);
        incident.trail().forEach(entry -> drill.print("Trail: " + entry));
        drill.setVariable("entries", incident.trail().size());
    }

    public static void firstFault(DrillContext drill, String password, int gold, boolean armed) {
        Optional<String> fault = gateChecks().firstFault(new Traveller(password, gold, armed));
        drill.print(describeResult(fault.stream().toList()));
    }

    /** Sets {@code faults} to their number. */
    public static void allFaults(DrillContext drill, String password, int gold, boolean armed) {
        List<String> faults = new ArrayList<>();
        gateChecks().gatherFaults(new Traveller(password, gold, armed), faults);
        drill.print(describeResult(faults));
        drill.setVariable("faults", faults.size());
    }

    private static TravellerValidator gateChecks() {
        TravellerValidator weapons =
                new TravellerRuleHandler("weapons", who -> !who.armed(), "has a weapon", new EndOfGateChecks());
        TravellerValidator toll =
                new TravellerRuleHandler("toll", who -> who.gold() >= TOLL, "not enough gold", weapons);
        return new TravellerRuleHandler("password", who -> who.password().equals("ember"), "wrong password", toll);
    }

    private static String describeResult(List<String> faults) {
        return faults.isEmpty() ? "The visitor may enter." : "Refused: " + String.join("; ", faults) + ".";
    }

    /** One visit through the interceptors, outermost first. Sets {@code gold}, {@code openings} and {@code entries}. */
    public static void vault(DrillContext drill, String visitor, String... links) {
        VaultInterceptorChain vault = new VaultInterceptorChain(drill::print, List.of(links));
        drill.setVariable("gold", vault.visit(visitor));
        drill.setVariable("openings", vault.openings());
        drill.setVariable("entries", vault.entries());
    }

    /** One press of the space bar, offered to the console, the menu and the game. */
    public static void space(DrillContext drill, boolean consoleOpen, boolean menuOpen) {
        Runnable jump = () -> {
            drill.print("The game takes the key: you jump.");
            world(drill).execute(InputAction.JUMP.onPress());
        };
        Runnable choose = () -> drill.print("The menu takes the key: it chooses Resume.");
        Runnable type = () -> drill.print("The console takes the key: it types a space.");
        KeyHandlerLayer game = new KeyHandlerLayer("game", true, jump, () -> {});
        KeyHandlerLayer menu = new KeyHandlerLayer("menu", menuOpen, choose, game::offerKey);
        new KeyHandlerLayer("console", consoleOpen, type, menu::offerKey).offerKey();
    }

    /** Sets {@code bought} and {@code open}. */
    public static void click(DrillContext drill, String stoppedAt) {
        new ClickBubblingDemo(drill, oneOf(ClickBubblingDemo.StopPoint.values(), stoppedAt)).clickBuy();
    }

    private static <E extends Enum<E> & HasTextId> E oneOf(E[] choices, String word) {
        return HasTextId.find(choices, word)
                .orElseThrow(() ->
                        new IllegalArgumentException("choose one of " + String.join(", ", HasTextId.ids(choices))));
    }
}
