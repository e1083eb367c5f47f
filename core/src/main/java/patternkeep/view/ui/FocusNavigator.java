package patternkeep.view.ui;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import patternkeep.view.audio.Speaker;

/**
 * Moves the focus between the widgets of a screen, which are in rows. Keys, gamepad and mouse all move the same focus.
 */
public final class FocusNavigator {
    private final List<List<FocusableWidget>> rows = new ArrayList<>();
    private final Speaker speaker;
    private final Consumer<String> log;
    private @Nullable FocusableWidget current;
    private String preferredId = "";

    FocusNavigator(Speaker speaker, Consumer<String> log) {
        this.speaker = speaker;
        this.log = log;
    }

    /** Adds a widget in a new row, below the others. */
    public FocusableWidget add(FocusableWidget widget) {
        addRow(List.of(widget));
        return widget;
    }

    public void addRow(List<FocusableWidget> row) {
        rows.add(row);
        row.forEach(this::followMouse);
    }

    /** Adds a widget that the mouse does not focus, such as a text that keys scroll. */
    public FocusableWidget addKeyboardOnly(FocusableWidget widget) {
        rows.add(List.of(widget));
        return widget;
    }

    /** Adds a row of tabs. The mouse can click any of them, but only the open one takes the focus. */
    public void addTabs(List<FocusableWidget> tabs, FocusableWidget open) {
        rows.add(List.of(open));
        for (FocusableWidget tab : tabs) {
            if (tab.equals(open)) {
                followMouse(tab);
            } else {
                tab.clickable();
            }
        }
    }

    private void followMouse(FocusableWidget widget) {
        widget.addListener(new ClickListener() {
            @Override
            public boolean mouseMoved(InputEvent event, float x, float y) {
                moveTo(widget);
                return true;
            }

            @Override
            public void clicked(InputEvent event, float x, float y) {
                moveTo(widget);
                accept();
            }
        });
    }

    public Optional<FocusableWidget> current() {
        return Optional.ofNullable(current);
    }

    /** The widget with this id will get the focus when the screen is built. */
    public void prefer(String id) {
        preferredId = id;
    }

    void clear() {
        rows.clear();
        current = null;
    }

    void restoreFocus() {
        List<FocusableWidget> all = rows.stream().flatMap(List::stream).toList();
        all.stream()
                .filter(widget -> widget.id().equals(preferredId))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .ifPresent(this::setFocus);
        scrollToFocus();
        all.forEach(widget -> log.accept("control " + widget.id() + " at " + widget.centre()));
    }

    void accept() {
        current().ifPresent(widget -> {
            speaker.play("menu-accept");
            widget.accept();
        });
    }

    void moveHorizontally(int step) {
        FocusableWidget from = current;
        if (from != null && !from.adjust(step)) {
            List<FocusableWidget> row = rows.get(rowOf(from));
            moveTo(row.get(Math.floorMod(row.indexOf(from) + step, row.size())));
        }
    }

    /** Stays in the same column where possible. */
    void moveVertically(int step) {
        FocusableWidget from = current;
        if (from != null) {
            List<FocusableWidget> row = IntStream.rangeClosed(1, rows.size())
                    .mapToObj(steps -> rows.get(Math.floorMod(rowOf(from) + steps * step, rows.size())))
                    .filter(next -> next.get(0).isFocusable())
                    .findFirst()
                    .orElse(List.of(from));
            moveTo(row.get(Math.min(rows.get(rowOf(from)).indexOf(from), row.size() - 1)));
            scrollToFocus();
        }
    }

    private int rowOf(FocusableWidget widget) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains(widget))
                .findFirst()
                .orElseThrow();
    }

    private void moveTo(FocusableWidget widget) {
        if (!widget.equals(current)) {
            speaker.play("menu-move");
            setFocus(widget);
        }
    }

    private void setFocus(FocusableWidget widget) {
        current().ifPresent(old -> old.showFocus(false));
        current = widget;
        preferredId = widget.id();
        widget.showFocus(true);
        log.accept("focus " + widget.id() + ": " + widget.labelText());
    }

    /** Scrolls until the focused widget is visible, and the heading above it if there is room. */
    private void scrollToFocus() {
        FocusableWidget widget = current;
        ScrollPane pane = widget == null ? null : widget.firstAscendant(ScrollPane.class);
        if (widget != null && pane != null) {
            Vector2 corner = widget.localToAscendantCoordinates(pane.getActor(), new Vector2());
            float freeHeight = Math.max(0, pane.getScrollHeight() - widget.getHeight());
            float above = Math.min(freeHeight, widget.getHeight() * 2);
            float top = pane.getActor().getHeight() - corner.y - widget.getHeight();
            float lowest = top + widget.getHeight() - pane.getScrollHeight() + Math.min(freeHeight - above, above / 4);
            pane.setScrollY(MathUtils.clamp(pane.getScrollY(), lowest, top - above));
            pane.updateVisualScroll();
        }
    }
}
