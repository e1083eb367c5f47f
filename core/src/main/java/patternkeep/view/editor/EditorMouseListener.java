package patternkeep.view.editor;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import patternkeep.view.editor.model.IndexedText;
import patternkeep.view.editor.model.TextDocument;
import patternkeep.view.editor.model.TextSelection;
import patternkeep.view.editor.model.WordBoundaries;
import patternkeep.view.input.ModifierKeys;

/** Selects with the mouse: characters after one click, words after two, and lines after three or on a line number. */
final class EditorMouseListener extends MouseDragListener {
    private static final long DOUBLE_CLICK_NANOS = TimeUnit.MILLISECONDS.toNanos(450);
    private static final float DOUBLE_CLICK_PIXELS = 6;
    private static final float SECONDS_BETWEEN_SCROLLS = 0.04f;

    private enum Unit {
        CHARACTER,
        WORD,
        LINE
    }

    private final TextDocument document;
    private final EditorViewport view;
    private final ModifierKeys modifiers;
    private final Runnable onPress;
    private final Vector2 pressedAt = new Vector2(-1000, -1000);
    private final Vector2 pointer = new Vector2();
    private long pressedNanos;
    private int clicks;
    private Unit unit = Unit.CHARACTER;
    private TextSelection firstSelected = TextSelection.at(0);
    private @Nullable EditorScrollBar heldBar;
    private float untilScroll;

    EditorMouseListener(TextDocument document, EditorViewport view, ModifierKeys modifiers, Runnable onPress) {
        this.document = document;
        this.view = view;
        this.modifiers = modifiers;
        this.onPress = onPress;
    }

    @Override
    void pressed(float x, float y) {
        long now = Gdx.input.getCurrentEventTime();
        boolean again = now - pressedNanos < DOUBLE_CLICK_NANOS && pressedAt.dst(x, y) < DOUBLE_CLICK_PIXELS;
        clicks = again ? clicks % Unit.values().length + 1 : 1;
        pressedNanos = now;
        pressedAt.set(x, y);
        pointer.set(x, y);
        heldBar = view.rows.press(x, y) ? view.rows : null;
        if (view.columns.press(x, y)) {
            heldBar = view.columns;
        }
        if (heldBar == null) {
            unit = x < view.code.x ? Unit.LINE : Unit.values()[clicks - 1];
            firstSelected = modifiers.isShiftHeld()
                    ? TextSelection.at(document.selection().anchor())
                    : unitAtPointer();
            selectToPointer();
        }
        onPress.run();
    }

    @Override
    void dragged(float x, float y) {
        pointer.set(x, y);
        if (heldBar != null) {
            heldBar.drag(x, y);
        } else {
            selectToPointer();
        }
    }

    /** Scrolls while a selection is dragged past an edge. Returns whether the button is held. */
    boolean update(float seconds) {
        boolean dragging = updateDragging();
        untilScroll -= seconds;
        if (dragging && heldBar == null && untilScroll <= 0 && pointer.dst(pressedAt) > DOUBLE_CLICK_PIXELS) {
            untilScroll = SECONDS_BETWEEN_SCROLLS;
            view.rows.scrollBy(-sideOf(pointer.y, view.code.y, view.code.height));
            view.columns.scrollBy(2 * sideOf(pointer.x, view.code.x, view.code.width));
            selectToPointer();
        }
        return dragging;
    }

    /** Returns -1 before the range, 0 in it, and 1 after it. */
    private static int sideOf(float value, float start, float length) {
        return (int) Math.signum(value - MathUtils.clamp(value, start, start + length));
    }

    private void selectToPointer() {
        TextSelection now = unitAtPointer();
        if (now.start() < firstSelected.start()) {
            document.select(firstSelected.end(), now.start());
        } else {
            document.select(firstSelected.start(), now.end());
        }
    }

    private TextSelection unitAtPointer() {
        IndexedText text = document.content();
        int offset = view.offsetAt(pointer.x, MathUtils.clamp(pointer.y, view.code.y, view.code.y + view.code.height));
        int line = text.lineOf(offset);
        return switch (unit) {
            case CHARACTER -> TextSelection.at(offset);
            case WORD -> new WordBoundaries(text).wordAt(offset);
            case LINE -> new TextSelection(text.lineStart(line), text.next(text.lineEnd(line)));
        };
    }
}
