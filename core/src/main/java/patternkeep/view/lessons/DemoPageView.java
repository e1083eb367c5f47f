package patternkeep.view.lessons;

import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.LessonPage;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScriptRun;
import patternkeep.view.ui.FocusableWidget;

/** A lesson page with code and a button that runs it. */
final class DemoPageView implements LessonPageView {

    private final LessonScreenContext context;
    private final CodeDemo demo;
    private final LessonText before;
    private final LessonText after;
    private final ScriptRunPanes runPanes;
    private boolean done;

    DemoPageView(LessonScreenContext context, LessonPage page, CodeDemo demo) {
        this.context = context;
        this.demo = demo;
        PageScriptRun scriptRun = demo.script().start();
        before = scriptRun.fill(page.introduction());
        after = scriptRun.play().fill(page.conclusion());
        context.runPlayer().load(scriptRun);
        runPanes = new ScriptRunPanes(
                context, demo.script(), demo.sources(), scriptRun.printedLines().size(), "Run it to find out.");
        context.focus().prefer("run");
    }

    @Override
    public void addTo(LessonPageLayout layout) {
        ScriptRunPlayer runPlayer = context.runPlayer();
        done |= runPlayer.hasEnded();
        layout.addText(before);
        FocusableWidget run = runPlayer.isPlaying()
                ? context.button("run", "Skip to the end", runPlayer::skip)
                : context.button("run", done ? "Run it again" : "Run it", runPlayer::play);
        layout.addButtons(run, context.stepButton("Step through it", demo.script()));
        if (done && LessonPageLayout.isWide(context.theme())) {
            layout.addCallout(after, context.colour());
        }
        runPanes.addTo(layout);
        if (done && !LessonPageLayout.isWide(context.theme())) {
            layout.addCallout(after, context.colour());
        }
    }

    @Override
    public boolean update(float seconds) {
        return runPanes.update();
    }

    @Override
    public boolean isDone() {
        return done || context.runPlayer().hasEnded();
    }
}
