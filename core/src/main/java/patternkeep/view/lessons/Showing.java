package patternkeep.view.lessons;

import com.badlogic.gdx.math.MathUtils;
import java.util.List;
import java.util.Optional;
import patternkeep.tools.lessons.Excerpt;
import patternkeep.view.ui.Control;

/**
 * The panes of a run: its stage, what it says, and its code.
 *
 * @param lines how many it will say
 */
record Showing(Desk desk, List<Excerpt> sources, int lines, String placeholder) {
    private static final float FRAME_EMS = 2.1f;
    private static final float LEAST_STAGE_EMS = 7.5f;
    private static final int MOST_OUTPUT_ROWS = 8;

    /** The source gets the height that it needs, as long as the run can still be seen. */
    void lay(Easel easel) {
        Optional<StagePane> stage = desk.theatre().stage();
        Optional<ListingPane> listing =
                sources.isEmpty() ? Optional.empty() : Optional.of(new ListingPane(desk.shell(), sources));
        boolean speaks = lines > 0 || stage.isEmpty();
        float outputEms = speaks ? FRAME_EMS + OutputPane.ROW_EMS * MathUtils.clamp(lines, 1, MOST_OUTPUT_ROWS) : 0;
        float spare = easel.heightEms() - outputEms - (stage.isPresent() ? LEAST_STAGE_EMS : 0);
        stage.ifPresent(easel::fill);
        if (speaks) {
            Control output = easel.framed("What happens", new OutputPane(desk.shell(), desk.theatre(), placeholder));
            if (stage.isEmpty() && Easel.isWide(desk.theme())) {
                easel.fill(output);
            } else {
                easel.show(output, Easel.isWide(desk.theme()) ? outputEms : 2 * outputEms);
            }
        }
        listing.ifPresent(pane -> {
            float wanted = FRAME_EMS + ListingPane.ROW_EMS * (pane.lines() + 1);
            easel.show(easel.framed(pane.title(), pane), Easel.isWide(desk.theme()) ? Math.min(spare, wanted) : wanted);
        });
    }
}
