package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import patternkeep.learn.lessons.model.PageScript;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.learn.lessons.source.SourceExcerpt;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lessons.widgets.LessonScenePane;
import patternkeep.view.lessons.widgets.LessonScriptOutputPane;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;

/** A lesson page that shows a run of its script: the scene, the output and the source. With no scene, the calls. */
abstract class ScriptRunPageView extends LessonPageView {
    private static final float FRAME_EMS = 2.1f;
    private static final float MIN_SCENE_EMS = 7.5f;
    private static final float MIN_DIAGRAM_EMS = 10.5f;
    private static final int MAX_OUTPUT_ROWS = 10;

    private List<SourceExcerpt> sources;
    private final String placeholder;
    private int outputLines;
    private @Nullable CompletableFuture<CallTrace> calls;
    private boolean callsKnown;

    ScriptRunPageView(Context context, List<SourceExcerpt> sources, String placeholder) {
        super(context);
        this.sources = sources;
        this.placeholder = placeholder;
    }

    final void showSources(List<SourceExcerpt> others) {
        sources = others;
    }

    /** For a page that shows no run. */
    final void addSourcePane(LessonPageLayout layout) {
        if (!sources.isEmpty()) {
            LessonSourcePane listing = new LessonSourcePane(services, sources);
            layout.addFillingPane(layout.framed(listing.title(), listing));
        } else if (layout.hasPaneColumn()) {
            layout.addFillingPane(new Table());
        }
    }

    /** The output pane gets room for {@code lines}. */
    final void load(PageScript script, RecordedLessonScriptRun run, int lines) {
        runPlayer.load(run);
        outputLines = lines;
        calls = runPlayer.scenePane().isEmpty() ? trace(services, script) : null;
        callsKnown = false;
    }

    /** Returns whether the trace of the calls has just become ready. */
    @Override
    boolean update() {
        boolean before = callsKnown;
        callsKnown = calls != null && calls.isDone() && !calls.isCompletedExceptionally();
        return callsKnown && !before;
    }

    /** The source gets the height that it needs, if that leaves enough for the other panes. */
    final void addRunPanes(LessonPageLayout layout) {
        boolean wide = layout.isWide();
        Optional<LessonScenePane> scenePane = runPlayer.scenePane();
        LessonSourcePane listing = new LessonSourcePane(services, sources);
        boolean showsOutput = outputLines > 0 || scenePane.isEmpty();
        float outputEms = showsOutput
                ? FRAME_EMS + LessonScriptOutputPane.ROW_EMS * MathUtils.clamp(outputLines, 1, MAX_OUTPUT_ROWS)
                : 0;
        float sourceEms = sources.isEmpty() ? 0 : FRAME_EMS + LessonSourcePane.ROW_EMS * (listing.lineCount() + 1);
        float spare = layout.heightEms() - outputEms - (scenePane.isPresent() ? MIN_SCENE_EMS : 0);
        boolean diagram = wide && scenePane.isEmpty() && spare - sourceEms >= MIN_DIAGRAM_EMS;
        scenePane.ifPresent(layout::addFillingPane);
        if (diagram) {
            layout.addFillingPane(layout.framed("The calls", diagram()));
        }
        if (showsOutput) {
            FocusableWidget output = layout.framed(
                    "What happens", new LessonScriptOutputPane(services, runPlayer, placeholder, Fonts.Style.MONO));
            if (wide && scenePane.isEmpty() && !diagram) {
                layout.addFillingPane(output);
            } else {
                layout.addPane(output, wide ? outputEms : 2 * outputEms);
            }
        }
        if (!sources.isEmpty()) {
            layout.addPane(layout.framed(listing.title(), listing), wide ? Math.min(spare, sourceEms) : sourceEms);
        }
    }

    /** Shows only the first call until the run begins, because the others would reveal the result. */
    private LensPane diagram() {
        CallTrace trace = callsKnown && calls != null ? calls.join() : null;
        if (trace == null || trace.steps().isEmpty()) {
            return new LensPane(services) {
                @Override
                protected void paint() {}
            };
        }
        TraceCursor start = TraceCursor.atStartOf(trace);
        SequenceDiagramPane diagram = new SequenceDiagramPane(services, runPlayer.hasBegun() ? start.end() : start);
        diagram.highlight(0, "");
        return diagram;
    }
}
