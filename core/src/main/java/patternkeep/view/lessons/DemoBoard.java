package patternkeep.view.lessons;

import patternkeep.tools.lessons.Demo;
import patternkeep.tools.lessons.Leaf;
import patternkeep.tools.lessons.Performance;
import patternkeep.tools.lessons.Prose;
import patternkeep.view.ui.Control;

/** Code, and a button that runs it. */
final class DemoBoard implements Board {

    private final Desk desk;
    private final Demo demo;
    private final Prose before;
    private final Prose after;
    private final Showing showing;
    private boolean done;

    DemoBoard(Desk desk, Leaf leaf, Demo demo) {
        this.desk = desk;
        this.demo = demo;
        Performance performance = demo.sketch().perform();
        before = performance.fill(leaf.before());
        after = performance.play().fill(leaf.after());
        desk.theatre().load(performance);
        showing = new Showing(
                desk, demo.sketch(), demo.sources(), performance.said().size(), "Run it to find out.");
        desk.focus().prefer("run");
    }

    @Override
    public void lay(Easel easel) {
        Theatre theatre = desk.theatre();
        done |= theatre.hasEnded();
        easel.text(before);
        Control run = theatre.isPlaying()
                ? desk.button("run", "Skip to the end", theatre::skip)
                : desk.button("run", done ? "Run it again" : "Run it", theatre::play);
        easel.buttons(run, desk.stepButton("Step through it", demo.sketch()));
        if (done && Easel.isWide(desk.theme())) {
            easel.callout(after, desk.colour());
        }
        showing.lay(easel);
        if (done && !Easel.isWide(desk.theme())) {
            easel.callout(after, desk.colour());
        }
    }

    @Override
    public boolean update(float seconds) {
        return showing.update();
    }

    @Override
    public boolean isDone() {
        return done || desk.theatre().hasEnded();
    }
}
