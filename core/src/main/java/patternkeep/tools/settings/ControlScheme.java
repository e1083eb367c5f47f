package patternkeep.tools.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Input;
import patternkeep.rules.commands.Layer;

/** The player's table of controls. Within a layer, an input sits in at most one cell. */
public final class ControlScheme {
    private static final List<Action> ACTIONS = Arrays.stream(Action.values())
            .filter(action -> action != Action.NONE)
            .toList();
    private static final Set<Action> ESSENTIAL_IN_PLAY =
            Set.of(Action.LEFT, Action.RIGHT, Action.JUMP, Action.DUCK, Action.DIVE, Action.PRIMARY);
    private static final ControlScheme DEFAULTS = from(Bindings.defaults());

    private final Map<Cell, Input> cells;

    /** Takes the map over. A lone binding moves to the first column, since a list in the file cannot hold a gap. */
    private ControlScheme(Map<Cell, Input> cells) {
        for (Action action : ACTIONS) {
            Cell first = new Cell(action, Column.FIRST);
            if (!cells.containsKey(first)) {
                put(cells, first, cells.remove(new Cell(action, Column.SECOND)));
            }
        }
        this.cells = cells;
    }

    public static ControlScheme defaults() {
        return DEFAULTS;
    }

    /** Every action that can be bound. */
    public static List<Action> actions() {
        return ACTIONS;
    }

    private static ControlScheme from(Bindings bindings) {
        ControlScheme scheme = new ControlScheme(new HashMap<>());
        for (Action action : ACTIONS) {
            scheme = scheme.with(action, bindings.inputsOf(action));
        }
        return scheme;
    }

    public Optional<Input> input(Cell cell) {
        return Optional.ofNullable(cells.get(cell));
    }

    /** The cell in which another action of the same layer holds the input. */
    public Optional<Cell> conflict(Cell cell, Input input) {
        return holder(cell.action().layer(), input).filter(holder -> holder.action() != cell.action());
    }

    /** Binds the input, and empties the cell that held it in this layer. */
    public ControlScheme replace(Cell cell, Input input) {
        return bind(cell, input, null);
    }

    /** Binds the input, and gives what this cell held to the cell that loses it. */
    public ControlScheme swap(Cell cell, Input input) {
        return bind(cell, input, cells.get(cell));
    }

    public ControlScheme clear(Cell cell) {
        Map<Cell, Input> changed = new HashMap<>(cells);
        changed.remove(cell);
        return new ControlScheme(changed);
    }

    /** Gives the action its defaults back, from whoever holds them. */
    public ControlScheme reset(Action action) {
        return with(action, DEFAULTS.inputsOf(action));
    }

    /** The left and right buttons change places, wherever they are bound. */
    public ControlScheme withMouseButtonsSwapped() {
        Input left = new Input("mouse-left");
        Input right = new Input("mouse-right");
        Map<Input, Input> mirror = Map.of(left, right, right, left);
        Map<Cell, Input> changed = new HashMap<>(cells);
        changed.replaceAll((cell, input) -> mirror.getOrDefault(input, input));
        return new ControlScheme(changed);
    }

    /** The actions that the game cannot be played without, and that have neither a key nor a mouse input. */
    public List<Action> unboundEssentials() {
        return ACTIONS.stream().filter(action -> lacks(action, Column.FIRST)).toList();
    }

    /** Whether the action is essential and has no gamepad input. */
    public boolean lacksPad(Action action) {
        return lacks(action, Column.PAD);
    }

    /** The player's choices, and after them the spare inputs that keep the menus within reach. */
    public Bindings bindings() {
        Bindings bindings = new Bindings();
        for (Action action : ACTIONS) {
            inputsOf(action).forEach(input -> bindings.bind(input, action));
        }
        new Spares(bindings).handOut();
        return bindings;
    }

    /** The action's row, left to right. */
    List<Input> inputsOf(Action action) {
        return Arrays.stream(Column.values())
                .flatMap(column -> input(new Cell(action, column)).stream())
                .toList();
    }

    /** Fills the action's row anew, as far as the inputs fit, and takes them from whoever holds them. */
    ControlScheme with(Action action, List<Input> inputs) {
        Map<Cell, Input> changed = new HashMap<>(cells);
        changed.keySet().removeIf(cell -> cell.action() == action);
        for (Input input : inputs) {
            holder(action.layer(), input)
                    .filter(cell -> cell.action() != action)
                    .ifPresent(changed::remove);
            for (Column column : Column.values()) {
                if (column.accepts(input) && changed.putIfAbsent(new Cell(action, column), input) == null) {
                    break;
                }
            }
        }
        return new ControlScheme(changed);
    }

    private ControlScheme bind(Cell cell, Input input, @Nullable Input inReturn) {
        if (!cell.column().accepts(input)) {
            throw new IllegalArgumentException(input.name() + " does not fit the column " + cell.column());
        }
        Map<Cell, Input> changed = new HashMap<>(cells);
        holder(cell.action().layer(), input).ifPresent(loser -> put(changed, loser, inReturn));
        changed.put(cell, input);
        return new ControlScheme(changed);
    }

    private Optional<Cell> holder(Layer layer, Input input) {
        for (Map.Entry<Cell, Input> bound : cells.entrySet()) {
            if (bound.getKey().action().layer() == layer && bound.getValue().equals(input)) {
                return Optional.of(bound.getKey());
            }
        }
        return Optional.empty();
    }

    private boolean lacks(Action action, Column column) {
        boolean essential = Spares.VITAL.contains(action) || ESSENTIAL_IN_PLAY.contains(action);
        return essential && !cells.containsKey(new Cell(action, column));
    }

    private static void put(Map<Cell, Input> cells, Cell cell, @Nullable Input input) {
        if (input == null) {
            cells.remove(cell);
        } else {
            cells.put(cell, input);
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ControlScheme scheme && cells.equals(scheme.cells);
    }

    @Override
    public int hashCode() {
        return cells.hashCode();
    }

    @Override
    public String toString() {
        return ACTIONS.stream()
                .map(action -> action.id() + "=" + inputsOf(action))
                .collect(Collectors.joining(", "));
    }
}
