package patternkeep.school.chain;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** Sends news along the keep's posts. */
final class Watchtower {
    private static final int VOLLEY_DAMAGE = 30;

    private Watchtower() {}

    static void report(Yard yard, Urgency news) {
        List<String> acted = new ArrayList<>();
        Relay bell = new Post("bell", Urgency.ALARM, () -> acted.add("bell"), Relay.END);
        Relay captain = new Post("captain", Urgency.WARNING, () -> acted.add("captain"), bell);
        Relay scribe = new Post("scribe", Urgency.GOSSIP, () -> acted.add("scribe"), captain);
        scribe.report(news);
        yard.say("Acting on the " + news.id() + ": " + String.join(", ", acted) + ".");
        yard.keep("acted", acted.size());
    }

    static void alarmWithCutRope(Yard yard, Creature raider, boolean careful) {
        Runnable shoot = () -> {
            yard.say("The archers hear the alarm, and shoot.");
            yard.hit(raider, VOLLEY_DAMAGE);
        };
        Runnable ring = () -> {
            throw new IllegalStateException("the bell's rope is cut");
        };
        Relay archers = new Post("archers", Urgency.ALARM, shoot, Relay.END);
        Relay bell = careful
                ? new CarefulPost("bell", Urgency.ALARM, ring, yard::say, archers)
                : new Post("bell", Urgency.ALARM, ring, archers);
        Relay scribe = new Post("scribe", Urgency.GOSSIP, () -> yard.say("The scribe writes the alarm down."), bell);
        try {
            scribe.report(Urgency.ALARM);
        } catch (IllegalStateException fault) {
            yard.say("Thrown back at the sender: " + fault.getMessage());
        }
    }
}
