package patternkeep.view.lens;

import patternkeep.rules.commands.Action;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Cursor.Stride;
import patternkeep.tools.lens.trace.Trace;

/** A learner's way through one trace: where they stand, how far a step goes, and whether it plays by itself. */
public final class Walk {
    private static final float SECONDS_A_STEP = 0.8f;

    private Trace whole;
    private Cursor cursor;
    private Stride stride = Stride.LINE;
    private boolean folded = true;
    private boolean playing;
    private float waited;

    public Walk(Trace whole) {
        this.whole = whole;
        cursor = Cursor.atStartOf(whole.folded());
    }

    /** Starts on another trace, with the same stride and folding. */
    public void begin(Trace other) {
        whole = other;
        goTo(Cursor.atStartOf(view()));
    }

    /** Says whether the action is one of a walk's. */
    public boolean take(Action action) {
        switch (action) {
            case LENS_INTO -> goTo(cursor.into(stride));
            case LENS_BACK -> goTo(cursor.back(stride));
            case LENS_OVER -> goTo(cursor.over(stride));
            case LENS_OUT -> goTo(cursor.out());
            case LENS_FIRST -> goTo(cursor.start());
            case LENS_LAST -> goTo(cursor.end());
            case LENS_STRIDE -> stride = stride == Stride.LINE ? Stride.CALL : Stride.LINE;
            case LENS_FOLD -> toggleFolding();
            case LENS_PLAY -> togglePlaying();
            default -> {
                return false;
            }
        }
        return true;
    }

    public void goTo(Cursor place) {
        cursor = place;
        playing = false;
    }

    private void toggleFolding() {
        folded = !folded;
        cursor = cursor.in(view());
    }

    private Trace view() {
        return folded ? whole.folded() : whole;
    }

    private void togglePlaying() {
        playing = !playing;
        waited = 0;
        if (playing && cursor.isAtEnd()) {
            cursor = cursor.start();
        }
    }

    /** Says whether it took a step. */
    public boolean update(float seconds) {
        waited += seconds;
        if (!playing || waited < SECONDS_A_STEP) {
            return false;
        }
        waited = 0;
        cursor = cursor.into(stride);
        playing = !cursor.isAtEnd();
        return true;
    }

    public Cursor cursor() {
        return cursor;
    }

    public boolean isByLine() {
        return stride == Stride.LINE;
    }

    public boolean isFolded() {
        return folded;
    }

    public boolean isPlaying() {
        return playing;
    }

    /** How many calls are folded away. */
    public int hiddenCalls() {
        return whole.calls().size() - cursor.trace().calls().size();
    }
}
