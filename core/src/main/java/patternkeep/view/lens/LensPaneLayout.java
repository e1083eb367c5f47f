package patternkeep.view.lens;

import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.scenes.scene2d.ui.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import patternkeep.input.InputAction;
import patternkeep.lens.trace.CallTrace;
import patternkeep.lens.trace.TraceCursor;
import patternkeep.rules.HasTextId;
import patternkeep.view.art.Colours;
import patternkeep.view.art.PatternStyle;
import patternkeep.view.lens.model.LensEventBrowser;
import patternkeep.view.lens.model.TraceStepper;
import patternkeep.view.lens.panes.EventListPane;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.lens.panes.LensWidgetFactory;
import patternkeep.view.lens.panes.LensWorldPicturePane;
import patternkeep.view.lens.panes.SequenceDiagramPane;
import patternkeep.view.lens.panes.SourceCodePane;
import patternkeep.view.lens.panes.VariablesPane;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;
import patternkeep.view.ui.UiTheme;

/** Lays out as many of the lens's five panes as fit. The focused pane is the one that scrolls. */
final class LensPaneLayout {
    private static final float SIDE_SHARE = 0.34f;

    private final LensWidgetFactory widgets;
    private final UiTheme theme;
    private final LensEventBrowser browser;
    private final TraceStepper stepper;
    private final Consumer<InputAction> act;
    private final SequenceDiagramPane diagram;
    private final SourceCodePane source;
    private final VariablesPane values;
    private final EventListPane events;
    private final LensWorldPicturePane world;
    private final Map<Name, Table> frames = new EnumMap<>(Name.class);
    /** The pane that is shown when they do not all fit. */
    private Name front = Name.CALLS;

    private Name focused = Name.CALLS;

    enum Name implements HasTextId {
        CALLS,
        SOURCE,
        VALUES,
        EVENTS,
        WORLD
    }

    LensPaneLayout(
            GameServices services,
            LensEventBrowser browser,
            TraceStepper stepper,
            LensWorldPicturePane world,
            Consumer<InputAction> act) {
        this.widgets = new LensWidgetFactory(services);
        this.theme = services.theme();
        this.browser = browser;
        this.stepper = stepper;
        this.world = world;
        this.act = act;
        diagram = new SequenceDiagramPane(services, stepper.cursor());
        source = new SourceCodePane(services, services.lens(), stepper.cursor());
        values = new VariablesPane(services, stepper.cursor());
        events = new EventListPane(services, browser);
        diagram.onPick(stepper::goTo);
        diagram.hint(() -> stepper.cursor().isAtStart()
                ? "Press  " + services.prompts().inputNameFor(InputAction.LENS_INTO)
                        + "  to step through the real calls"
                : "");
    }

    static boolean allFit(UiTheme theme) {
        return theme.fits(62, 36);
    }

    void show(TraceCursor cursor) {
        diagram.show(cursor);
        source.show(cursor);
        values.show(cursor);
    }

    Name next() {
        return Name.values()[(List.of(Name.values()).indexOf(front) + 1) % Name.values().length];
    }

    void showNextPane() {
        front = next();
        focus(front);
    }

    boolean showsEvents() {
        return frames.containsKey(Name.EVENTS);
    }

    private void focus(Name name) {
        focused = name;
        front = allFit(theme) ? name : front;
        frames.forEach((each, frame) -> widgets.setFocused(frame, each == focused && frames.size() > 1));
    }

    void scroll(int direction) {
        pane(focused).scroll(focused == Name.SOURCE ? 3 * direction : direction);
    }

    private LensPane pane(Name name) {
        return switch (name) {
            case CALLS -> diagram;
            case SOURCE -> source;
            case VALUES -> values;
            case EVENTS -> events;
            case WORLD -> world;
        };
    }

    Table build() {
        frames.clear();
        Table all = widgets.paneGrid(6);
        if (allFit(theme)) {
            layOutAll(all);
        } else if (theme.fits(0, 26)) {
            all.add(frame(front == Name.SOURCE ? Name.CALLS : front)).row();
            all.add(frame(Name.SOURCE));
        } else {
            all.add(frame(front));
        }
        focus(focused);
        return all;
    }

    private void layOutAll(Table all) {
        Table left = widgets.paneGrid(6);
        left.add(frame(Name.WORLD)).row();
        left.add(frame(Name.EVENTS)).expand(true, false).height(Value.percentHeight(0.23f, all));
        Value side = Value.percentWidth(SIDE_SHARE, all);
        Value lower = Value.percentHeight(0.4f, all);
        all.add(left).expand(false, true).width(side);
        all.add(frame(Name.CALLS)).row();
        all.add(frame(Name.VALUES)).expand(false, false).width(side).height(lower);
        all.add(frame(Name.SOURCE)).expand(true, false).height(lower);
    }

    private Table frame(Name name) {
        Table frame = widgets.framed(title(name), pane(name));
        frame.setTouchable(Touchable.enabled);
        frame.addListener(new InputListener() {
            @Override
            public boolean mouseMoved(InputEvent event, float x, float y) {
                focus(name);
                return false;
            }
        });
        frames.put(name, frame);
        return frame;
    }

    private Table title(Name name) {
        Table bar = widgets.titleBar();
        TraceCursor cursor = stepper.cursor();
        switch (name) {
            case CALLS -> {
                int steps = cursor.trace().steps().size();
                addTitle(bar, "Calls, step " + (cursor.position() + 1) + " of " + steps);
                if (allFit(theme)) {
                    addLegend(bar, cursor.trace());
                }
                String unfold =
                        stepper.hiddenCalls() > 0 ? "Show " + stepper.hiddenCalls() + " more" : "No hidden calls";
                addLink(bar, stepper.isFolded() ? unfold : "Hide helper calls", InputAction.LENS_FOLD);
            }
            case SOURCE -> {
                addTitle(bar, source.title());
                addLink(bar, stepper.isByLine() ? "Steps by line" : "Steps by call", InputAction.LENS_STRIDE);
            }
            case VALUES -> addTitle(bar, values.title());
            case EVENTS -> {
                int count = browser.shown().size();
                addTitle(bar, "Events, " + (browser.chosenIndex() + 1) + " of " + count);
                addLink(bar, browser.filter().title(), InputAction.LENS_FILTER);
            }
            case WORLD -> {
                addTitle(bar, cursor.isAtEnd() ? "After the event" : "Before the event");
                addLink(bar, "Show objects", InputAction.LENS_WHAT_IF);
            }
        }
        return bar;
    }

    /** Names the patterns whose icons are in the diagram, as many as fit. */
    private void addLegend(Table bar, CallTrace trace) {
        float room = theme.clampedWidth(999) * (1 - SIDE_SHARE) - theme.em(22);
        List<PatternStyle> styles = trace.participants().stream()
                .flatMap(participant -> participant.role().stream())
                .map(role -> PatternStyle.of(role.pattern()))
                .distinct()
                .toList();
        for (PatternStyle style : styles) {
            Table badge = widgets.badge(style, style.title());
            room -= badge.getPrefWidth() + theme.gap(10);
            if (room >= 0) {
                bar.add(badge);
            }
        }
    }

    private void addTitle(Table bar, String words) {
        widgets.addLine(bar, words, Fonts.Style.SMALL, Colours.CHALK);
    }

    /** Left out in a small window. The dialog of all actions still has the action. */
    private void addLink(Table bar, String meaning, InputAction action) {
        if (theme.fits(34, 0)) {
            bar.add(widgets.link(meaning, action, act)).padLeft(theme.gap(6));
        }
    }
}
