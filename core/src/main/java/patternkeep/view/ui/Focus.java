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

/** A page's controls in rows, one of which always has the focus. Keys, pad and mouse all move the same focus. */
public final class Focus {
    private final List<List<Control>> rows = new ArrayList<>();
    private final Speaker speaker;
    private final Consumer<String> log;
    private @Nullable Control current;
    private String wanted = "";

    Focus(Speaker speaker, Consumer<String> log) {
        this.speaker = speaker;
        this.log = log;
    }

    /** Adds a control on a row of its own, below the others. */
    public Control add(Control control) {
        addRow(List.of(control));
        return control;
    }

    public void addRow(List<Control> row) {
        rows.add(row);
        row.forEach(this::followMouse);
    }

    /** For something that keys scroll: a mouse that only rests on it must not take the focus from a button. */
    public Control addForKeys(Control control) {
        rows.add(List.of(control));
        return control;
    }

    /** A row of tabs: the mouse reaches them all, while keys and pads land on the open one. */
    public void addTabs(List<Control> tabs, Control open) {
        rows.add(List.of(open));
        for (Control tab : tabs) {
            if (tab.equals(open)) {
                followMouse(tab);
            } else {
                tab.clickable();
            }
        }
    }

    private void followMouse(Control control) {
        control.addListener(new ClickListener() {
            @Override
            public boolean mouseMoved(InputEvent event, float x, float y) {
                moveTo(control);
                return true;
            }

            @Override
            public void clicked(InputEvent event, float x, float y) {
                moveTo(control);
                accept();
            }
        });
    }

    public Optional<Control> current() {
        return Optional.ofNullable(current);
    }

    /** Asks for the control of this id to have the focus once the page is built. */
    public void prefer(String id) {
        wanted = id;
    }

    void forgetControls() {
        rows.clear();
        current = null;
    }

    void settle() {
        List<Control> all = rows.stream().flatMap(List::stream).toList();
        all.stream()
                .filter(control -> control.id().equals(wanted))
                .findFirst()
                .or(() -> all.stream().findFirst())
                .ifPresent(this::give);
        reveal();
        all.forEach(control -> log.accept("control " + control.id() + " at " + control.centre()));
    }

    void accept() {
        current().ifPresent(control -> {
            speaker.play("menu-accept");
            control.accept();
        });
    }

    void stepAcross(int step) {
        Control from = current;
        if (from != null && !from.adjust(step)) {
            List<Control> row = rows.get(rowOf(from));
            moveTo(row.get(Math.floorMod(row.indexOf(from) + step, row.size())));
        }
    }

    /** Keeps to the same column from row to row. */
    void stepDown(int step) {
        Control from = current;
        if (from != null) {
            List<Control> row = IntStream.rangeClosed(1, rows.size())
                    .mapToObj(steps -> rows.get(Math.floorMod(rowOf(from) + steps * step, rows.size())))
                    .filter(next -> next.get(0).isWanted())
                    .findFirst()
                    .orElse(List.of(from));
            moveTo(row.get(Math.min(rows.get(rowOf(from)).indexOf(from), row.size() - 1)));
            reveal();
        }
    }

    private int rowOf(Control control) {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).contains(control))
                .findFirst()
                .orElseThrow();
    }

    private void moveTo(Control control) {
        if (!control.equals(current)) {
            speaker.play("menu-move");
            give(control);
        }
    }

    private void give(Control control) {
        current().ifPresent(old -> old.showFocus(false));
        current = control;
        wanted = control.id();
        control.showFocus(true);
        log.accept("focus " + control.id() + ": " + control.words());
    }

    /** Scrolls until the focus is in view, with the heading above it where there is room. */
    private void reveal() {
        Control control = current;
        ScrollPane pane = control == null ? null : control.firstAscendant(ScrollPane.class);
        if (control != null && pane != null) {
            Vector2 corner = control.localToAscendantCoordinates(pane.getActor(), new Vector2());
            float spare = Math.max(0, pane.getScrollHeight() - control.getHeight());
            float above = Math.min(spare, control.getHeight() * 2);
            float top = pane.getActor().getHeight() - corner.y - control.getHeight();
            float lowest = top + control.getHeight() - pane.getScrollHeight() + Math.min(spare - above, above / 4);
            pane.setScrollY(MathUtils.clamp(pane.getScrollY(), lowest, top - above));
            pane.updateVisualScroll();
        }
    }
}
