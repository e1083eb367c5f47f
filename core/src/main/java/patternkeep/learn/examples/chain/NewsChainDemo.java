package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** Sends news along the keep's posts. */
final class NewsChainDemo {
    private static final int VOLLEY_DAMAGE = 30;

    private NewsChainDemo() {}

    static void report(DrillContext yard, NewsUrgency news) {
        List<String> acted = new ArrayList<>();
        NewsHandler bell = new WatchPost("bell", NewsUrgency.ALARM, () -> acted.add("bell"), NewsHandler.END);
        NewsHandler captain = new WatchPost("captain", NewsUrgency.WARNING, () -> acted.add("captain"), bell);
        NewsHandler scribe = new WatchPost("scribe", NewsUrgency.GOSSIP, () -> acted.add("scribe"), captain);
        scribe.report(news);
        yard.print("Acting on the " + news.id() + ": " + String.join(", ", acted) + ".");
        yard.setVariable("acted", acted.size());
    }

    static void alarmWithCutRope(DrillContext yard, Creature raider, boolean careful) {
        Runnable shoot = () -> {
            yard.print("The archers hear the alarm, and shoot.");
            yard.hit(raider, VOLLEY_DAMAGE);
        };
        Runnable ring = () -> {
            throw new IllegalStateException("the bell's rope is cut");
        };
        NewsHandler archers = new WatchPost("archers", NewsUrgency.ALARM, shoot, NewsHandler.END);
        NewsHandler bell = careful
                ? new FaultTolerantPost("bell", NewsUrgency.ALARM, ring, yard::print, archers)
                : new WatchPost("bell", NewsUrgency.ALARM, ring, archers);
        NewsHandler scribe = new WatchPost(
                "scribe", NewsUrgency.GOSSIP, () -> yard.print("The scribe writes the alarm down."), bell);
        try {
            scribe.report(NewsUrgency.ALARM);
        } catch (IllegalStateException fault) {
            yard.print("Thrown back at the sender: " + fault.getMessage());
        }
    }
}
