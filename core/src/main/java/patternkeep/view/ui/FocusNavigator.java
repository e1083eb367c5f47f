package patternkeep.view.ui;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Moves the focus between the widgets of a screen, which are in rows. Keys, gamepad and mouse all move the same focus.
 */
public final class FocusNavigator {
    private final List<List<FocusableWidget>> rows = new ArrayList<>();
    private final GameServices services;
    private @Nullable FocusableWidget current;
    private String preferredId = "";

    FocusNavigator(GameServices services) {
        this.services = services;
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
        all.forEach(widget -> services.log("control " + widget.id() + " at " + widget.centre()));
    }

    void accept() {
        current().ifPresent(widget -> {
            services.speaker().play("menu-accept");
            widget.accept();
        });
    }

    void moveHorizontally(int step) {
        if (current != null && !current.adjust(step)) {
            List<FocusableWidget> row = rowOf(current);
            moveTo(row.get(Math.floorMod(row.indexOf(current) + step, row.size())));
        }
    }

    /** Stays in the same column where possible. */
    void moveVertically(int step) {
        nextVertically(step).ifPresent(this::moveTo);
        scrollToFocus();
    }

    /** The widget that would get the focus by a move up, for -1, or down, for 1. */
    public Optional<FocusableWidget> nextVertically(int step) {
        if (current == null) {
            return Optional.empty();
        }
        List<FocusableWidget> from = rowOf(current);
        for (int distance = 1; distance < rows.size(); distance++) {
            List<FocusableWidget> row = rows.get(Math.floorMod(rows.indexOf(from) + distance * step, rows.size()));
            if (row.get(0).isFocusable()) {
                return Optional.of(row.get(Math.min(from.indexOf(current), row.size() - 1)));
            }
        }
        return Optional.empty();
    }

    private List<FocusableWidget> rowOf(FocusableWidget widget) {
        return rows.stream().filter(row -> row.contains(widget)).findFirst().orElseThrow();
    }

    private void moveTo(FocusableWidget widget) {
        if (!widget.equals(current)) {
            services.speaker().play("menu-move");
            setFocus(widget);
        }
    }

    private void setFocus(FocusableWidget widget) {
        current().ifPresent(old -> old.showFocus(false));
        current = widget;
        preferredId = widget.id();
        widget.showFocus(true);
        services.log("focus " + widget.id() + ": " + widget.labelText());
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
