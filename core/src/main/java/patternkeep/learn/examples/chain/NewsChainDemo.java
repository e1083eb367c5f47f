package patternkeep.learn.examples.chain;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** Builds chains of watch posts, and sends news along them. */
final class NewsChainDemo {
    private static final int VOLLEY_DAMAGE = 30;

    private NewsChainDemo() {}

    static void report(DrillContext drill, NewsUrgency news) {
        List<String> acted = new ArrayList<>();
        NewsHandler bell = new WatchPost("bell", NewsUrgency.ALARM, () -> acted.add("bell"), NewsHandler.END);
        NewsHandler captain = new WatchPost("captain", NewsUrgency.WARNING, () -> acted.add("captain"), bell);
        NewsHandler scribe = new WatchPost("scribe", NewsUrgency.GOSSIP, () -> acted.add("scribe"), captain);
        scribe.report(news);
        drill.print("Acting on the " + news.id() + ": " + String.join(", ", acted) + ".");
        drill.setVariable("acted", acted.size());
    }

    static void alarmWithCutRope(DrillContext drill, Creature raider, boolean careful) {
        Runnable shoot = () -> {
            drill.print("The archers hear the alarm, and shoot.");
            drill.hit(raider, VOLLEY_DAMAGE);
        };
        Runnable ring = () -> {
            throw new IllegalStateException("the bell's rope is cut");
        };
        NewsHandler archers = new WatchPost("archers", NewsUrgency.ALARM, shoot, NewsHandler.END);
        NewsHandler bell = careful
                ? new FaultTolerantPost("bell", NewsUrgency.ALARM, ring, drill::print, archers)
                : new WatchPost("bell", NewsUrgency.ALARM, ring, archers);
        NewsHandler scribe = new WatchPost(
                "scribe", NewsUrgency.GOSSIP, () -> drill.print("The scribe writes the alarm down."), bell);
        try {
            scribe.report(NewsUrgency.ALARM);
        } catch (IllegalStateException failure) {
            drill.print("Thrown back at the sender: " + failure.getMessage());
        }
    }
}
