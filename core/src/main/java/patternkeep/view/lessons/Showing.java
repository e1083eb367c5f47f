package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lessons.Excerpt;
import patternkeep.tools.lessons.Sketch;
import patternkeep.view.lens.DiagramPane;
import patternkeep.view.lens.Pane;
import patternkeep.view.ui.Control;

/** The panes of a run: its stage, what it says, and its code. A run with no stage shows its calls there instead. */
final class Showing {
    private static final float FRAME_EMS = 2.1f;
    private static final float LEAST_STAGE_EMS = 7.5f;
    private static final float LEAST_DIAGRAM_EMS = 10.5f;
    private static final int MOST_OUTPUT_ROWS = 10;

    private final Desk desk;
    private final List<Excerpt> sources;
    private final int lines;
    private final String placeholder;
    private final Optional<CompletableFuture<Trace>> calls;
    private boolean callsKnown;

    /** The theatre must have the run loaded. {@code lines} is how many it will say. */
    Showing(Desk desk, Sketch sketch, List<Excerpt> sources, int lines, String placeholder) {
        this.desk = desk;
        this.sources = sources;
        this.lines = lines;
        this.placeholder = placeholder;
        calls = desk.theatre().stage().isEmpty() ? Optional.of(desk.trace(sketch)) : Optional.empty();
    }

    /** Says whether the calls have just come. */
    boolean update() {
        boolean before = callsKnown;
        callsKnown = calls.filter(trace -> trace.isDone() && !trace.isCompletedExceptionally())
                .isPresent();
        return callsKnown && !before;
    }

    /** The source gets the height that it needs, as long as the run can still be seen. */
    void lay(Easel easel) {
        boolean wide = Easel.isWide(desk.theme());
        Optional<StagePane> stage = desk.theatre().stage();
        ListingPane listing = new ListingPane(desk.shell(), sources);
        boolean speaks = lines > 0 || stage.isEmpty();
        float outputEms = speaks ? FRAME_EMS + OutputPane.ROW_EMS * MathUtils.clamp(lines, 1, MOST_OUTPUT_ROWS) : 0;
        float sourceEms = sources.isEmpty() ? 0 : FRAME_EMS + ListingPane.ROW_EMS * (listing.lines() + 1);
        float spare = easel.heightEms() - outputEms - (stage.isPresent() ? LEAST_STAGE_EMS : 0);
        boolean diagram = wide && stage.isEmpty() && spare - sourceEms >= LEAST_DIAGRAM_EMS;
        stage.ifPresent(easel::fill);
        if (diagram) {
            easel.fill(easel.framed("The calls", diagram()));
        }
        if (speaks) {
            Control output = easel.framed("What happens", new OutputPane(desk.shell(), desk.theatre(), placeholder));
            if (wide && stage.isEmpty() && !diagram) {
                easel.fill(output);
            } else {
                easel.show(output, wide ? outputEms : 2 * outputEms);
            }
        }
        if (!sources.isEmpty()) {
            easel.show(easel.framed(listing.title(), listing), wide ? Math.min(spare, sourceEms) : sourceEms);
        }
    }

    /** Only the first call until the run begins: the rest would give its result away. */
    private Pane diagram() {
        Optional<Trace> trace = calls.filter(any -> callsKnown)
                .map(CompletableFuture::join)
                .filter(found -> !found.stops().isEmpty());
        if (trace.isEmpty()) {
            return new Pane(desk.shell()) {
                @Override
                protected void paint() {}
            };
        }
        Cursor start = Cursor.atStartOf(trace.get());
        DiagramPane diagram = new DiagramPane(desk.shell(), desk.theatre().hasBegun() ? start.end() : start);
        diagram.singleOut(0, "");
        return diagram;
    }
}
