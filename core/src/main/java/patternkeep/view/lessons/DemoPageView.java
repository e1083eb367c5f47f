package patternkeep.view.lessons;

import patternkeep.learn.lessons.model.CodeDemo;
import patternkeep.learn.lessons.model.LessonText;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.view.ui.FocusableWidget;

/** A lesson page with code and a button that runs it. */
final class DemoPageView extends ScriptRunPageView {
    private final PageScript script;
    private final LessonText before;
    private final LessonText after;

    DemoPageView(Context context, CodeDemo demo) {
        super(context, demo.sources(), "Run it to find out.");
        script = demo.script();
        RecordedLessonScriptRun run = script.start();
        before = run.fill(page.introduction());
        after = run.play().fill(page.conclusion());
        load(script, run, run.printedLines().size());
        focus.prefer("run");
    }

    @Override
    void addTo(LessonPageLayout layout) {
        done = isDone();
        layout.addText(before);
        FocusableWidget run = runPlayer.isPlaying()
                ? button("run", "Skip to the end", runPlayer::skip)
                : button("run", done ? "Run it again" : "Run it", runPlayer::play);
        layout.addButtons(run, stepButton("Step through it", script));
        addRunPanes(layout);
        if (done) {
            layout.addCallout(after, colour);
        }
    }

    @Override
    boolean isDone() {
        return done || runPlayer.hasEnded();
    }
}
