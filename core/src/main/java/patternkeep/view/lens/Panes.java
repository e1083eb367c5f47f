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
import patternkeep.rules.DesignPattern;
import patternkeep.rules.Named;
import patternkeep.rules.commands.Action;
import patternkeep.tools.lens.trace.Cursor;
import patternkeep.tools.lens.trace.Trace;
import patternkeep.tools.lens.values.Part;
import patternkeep.view.art.Emblem;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;
import patternkeep.view.ui.Theme;

/** The five panes of the lens, laid out for the room that there is. One has the focus, and is the one that scrolls. */
final class Panes {
    private static final float SIDE_SHARE = 0.34f;

    private final Kit kit;
    private final Theme theme;
    private final Study study;
    private final Walk walk;
    private final Consumer<Action> act;
    private final DiagramPane diagram;
    private final SourcePane source;
    private final ValuesPane values;
    private final EventsPane events;
    private final WorldPane world;
    private final Map<Name, Table> frames = new EnumMap<>(Name.class);
    /** The one on view where there is no room for all. */
    private Name front = Name.CALLS;

    private Name focused = Name.CALLS;

    enum Name implements Named {
        CALLS,
        SOURCE,
        VALUES,
        EVENTS,
        WORLD
    }

    Panes(Shell shell, Study study, Walk walk, WorldPane world, Consumer<Action> act) {
        this.kit = new Kit(shell);
        this.theme = shell.theme();
        this.study = study;
        this.walk = walk;
        this.world = world;
        this.act = act;
        diagram = new DiagramPane(shell, walk.cursor());
        source = new SourcePane(shell, shell.lens(), walk.cursor());
        values = new ValuesPane(shell, walk.cursor());
        events = new EventsPane(shell, study);
        diagram.onPick(walk::goTo);
        diagram.hint(() -> walk.cursor().isAtStart()
                ? "Press  " + shell.prompts().of(Action.LENS_INTO) + "  to step through the real calls"
                : "");
    }

    static boolean allFit(Theme theme) {
        return theme.fits(62, 36);
    }

    void show(Cursor cursor) {
        diagram.show(cursor);
        source.show(cursor);
        values.show(cursor);
    }

    Name next() {
        return Name.values()[(List.of(Name.values()).indexOf(front) + 1) % Name.values().length];
    }

    void turn() {
        front = next();
        focus(front);
    }

    boolean showsEvents() {
        return frames.containsKey(Name.EVENTS);
    }

    private void focus(Name name) {
        focused = name;
        front = allFit(theme) ? name : front;
        frames.forEach((each, frame) -> kit.light(frame, each == focused && frames.size() > 1));
    }

    void scroll(int direction) {
        pane(focused).scroll(focused == Name.SOURCE ? 3 * direction : direction);
    }

    private Pane pane(Name name) {
        return switch (name) {
            case CALLS -> diagram;
            case SOURCE -> source;
            case VALUES -> values;
            case EVENTS -> events;
            case WORLD -> world;
        };
    }

    Table built() {
        frames.clear();
        Table all = new Table();
        all.defaults().space(theme.gap(6)).grow().minSize(0).prefSize(0);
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
        Table moment = new Table();
        moment.defaults().space(theme.gap(6)).grow().minSize(0).prefSize(0);
        moment.add(frame(Name.WORLD)).row();
        moment.add(frame(Name.EVENTS)).expand(true, false).height(Value.percentHeight(0.23f, all));
        Value side = Value.percentWidth(SIDE_SHARE, all);
        Value lower = Value.percentHeight(0.4f, all);
        all.add(moment).expand(false, true).width(side);
        all.add(frame(Name.CALLS)).row();
        all.add(frame(Name.VALUES)).expand(false, false).width(side).height(lower);
        all.add(frame(Name.SOURCE)).expand(true, false).height(lower);
    }

    private Table frame(Name name) {
        Table frame = kit.framed(title(name), pane(name));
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
        Table bar = kit.titleBar();
        Cursor cursor = walk.cursor();
        switch (name) {
            case CALLS -> {
                say(
                        bar,
                        "Calls, step " + (cursor.position() + 1) + " of "
                                + cursor.trace().stops().size());
                if (allFit(theme)) {
                    legend(bar, cursor.trace());
                }
                String unfold = walk.hiddenCalls() > 0 ? "Unfold " + walk.hiddenCalls() + " more" : "Nothing folded";
                link(bar, walk.isFolded() ? unfold : "Fold plumbing", Action.LENS_FOLD);
            }
            case SOURCE -> {
                say(bar, source.title());
                link(bar, walk.isByLine() ? "Steps by line" : "Steps by call", Action.LENS_STRIDE);
            }
            case VALUES -> say(bar, values.title());
            case EVENTS -> {
                say(
                        bar,
                        "Events, " + (study.chosenIndex() + 1) + " of "
                                + study.shown().size());
                link(bar, study.filter().title(), Action.LENS_FILTER);
            }
            case WORLD -> {
                say(bar, cursor.isAtEnd() ? "The world just after" : "The world just before");
                link(bar, "Look inside", Action.LENS_WHAT_IF);
            }
        }
        return bar;
    }

    /** Names the patterns whose icons are in the diagram, as many as there is room for. */
    private void legend(Table bar, Trace trace) {
        float room = theme.atMost(999) * (1 - SIDE_SHARE) - theme.em(22);
        List<DesignPattern> patterns = trace.participants().stream()
                .flatMap(who -> who.part().stream())
                .map(Part::pattern)
                .distinct()
                .toList();
        for (DesignPattern pattern : patterns) {
            Table badge = kit.badge(Emblem.of(pattern), Emblem.of(pattern).title());
            room -= badge.getPrefWidth() + theme.gap(10);
            if (room >= 0) {
                bar.add(badge);
            }
        }
    }

    private void say(Table bar, String words) {
        Kit.addLine(bar, theme.label(words, Fonts.Style.SMALL, Ink.CHALK));
    }

    /** Where room is short, the menu of all actions has it. */
    private void link(Table bar, String meaning, Action action) {
        if (theme.fits(34, 0)) {
            bar.add(kit.link(meaning, action, act)).padLeft(theme.gap(6));
        }
    }
}
