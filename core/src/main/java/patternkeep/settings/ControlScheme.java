package patternkeep.settings;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.KeyOrButton;

/** The player's table of controls. It is immutable. Within one context, an input is in at most one cell. */
public final class ControlScheme {
    private static final List<InputAction> ACTIONS = Arrays.stream(InputAction.values())
            .filter(action -> action != InputAction.NONE)
            .toList();
    private static final Set<InputAction> ESSENTIAL_IN_PLAY = Set.of(
            InputAction.LEFT,
            InputAction.RIGHT,
            InputAction.JUMP,
            InputAction.DUCK,
            InputAction.DIVE,
            InputAction.PRIMARY);
    private static final ControlScheme DEFAULTS = from(InputBindings.defaults());

    private final Map<BindingCell, KeyOrButton> cells;

    /** Does not copy the map. A single binding moves to the first column, because a list in the file has no gaps. */
    private ControlScheme(Map<BindingCell, KeyOrButton> cells) {
        for (InputAction action : ACTIONS) {
            BindingCell first = new BindingCell(action, BindingColumn.FIRST);
            if (!cells.containsKey(first)) {
                put(cells, first, cells.remove(new BindingCell(action, BindingColumn.SECOND)));
            }
        }
        this.cells = cells;
    }

    public static ControlScheme defaults() {
        return DEFAULTS;
    }

    /** Every action that can be bound. */
    public static List<InputAction> actions() {
        return ACTIONS;
    }

    private static ControlScheme from(InputBindings bindings) {
        ControlScheme scheme = new ControlScheme(new HashMap<>());
        for (InputAction action : ACTIONS) {
            scheme = scheme.with(action, bindings.inputsOf(action));
        }
        return scheme;
    }

    public Optional<KeyOrButton> input(BindingCell cell) {
        return Optional.ofNullable(cells.get(cell));
    }

    /** The cell in which another action of the same context has the input. */
    public Optional<BindingCell> conflict(BindingCell cell, KeyOrButton input) {
        return cellHolding(cell.action().inputContext(), input).filter(holder -> holder.action() != cell.action());
    }

    /** Binds the input, and empties the cell that had it in this context. */
    public ControlScheme replace(BindingCell cell, KeyOrButton input) {
        return bind(cell, input, null);
    }

    /** Binds the input, and moves this cell's old input to the cell that had the new one. */
    public ControlScheme swap(BindingCell cell, KeyOrButton input) {
        return bind(cell, input, cells.get(cell));
    }

    public ControlScheme clear(BindingCell cell) {
        Map<BindingCell, KeyOrButton> changed = new HashMap<>(cells);
        changed.remove(cell);
        return new ControlScheme(changed);
    }

    /** Gives the action its default inputs, and removes them from any other action in its context. */
    public ControlScheme reset(InputAction action) {
        return with(action, DEFAULTS.inputsOf(action));
    }

    /** Swaps the left and right mouse buttons, wherever they are bound. */
    public ControlScheme withMouseButtonsSwapped() {
        KeyOrButton left = new KeyOrButton("mouse-left");
        KeyOrButton right = new KeyOrButton("mouse-right");
        Map<KeyOrButton, KeyOrButton> mirror = Map.of(left, right, right, left);
        Map<BindingCell, KeyOrButton> changed = new HashMap<>(cells);
        changed.replaceAll((cell, input) -> mirror.getOrDefault(input, input));
        return new ControlScheme(changed);
    }

    /** The actions that the game cannot be played without, and that have neither a key nor a mouse input. */
    public List<InputAction> unboundEssentials() {
        return ACTIONS.stream()
                .filter(action -> isEssentialAndEmpty(action, BindingColumn.FIRST))
                .toList();
    }

    /** Whether the action is essential and has no gamepad input. */
    public boolean lacksEssentialPadInput(InputAction action) {
        return isEssentialAndEmpty(action, BindingColumn.PAD);
    }

    /** The player's bindings, followed by the {@link GuaranteedMenuBindings} that keep the menus usable. */
    public InputBindings bindings() {
        InputBindings bindings = new InputBindings();
        for (InputAction action : ACTIONS) {
            inputsOf(action).forEach(input -> bindings.bind(input, action));
        }
        new GuaranteedMenuBindings(bindings).addAll();
        return bindings;
    }

    /** The action's row, left to right. */
    List<KeyOrButton> inputsOf(InputAction action) {
        return Arrays.stream(BindingColumn.values())
                .flatMap(column -> input(new BindingCell(action, column)).stream())
                .toList();
    }

    /** Replaces the action's row with as many of the inputs as fit. Other actions in its context lose them. */
    ControlScheme with(InputAction action, List<KeyOrButton> inputs) {
        Map<BindingCell, KeyOrButton> changed = new HashMap<>(cells);
        changed.keySet().removeIf(cell -> cell.action() == action);
        for (KeyOrButton input : inputs) {
            cellHolding(action.inputContext(), input)
                    .filter(cell -> cell.action() != action)
                    .ifPresent(changed::remove);
            for (BindingColumn column : BindingColumn.values()) {
                if (column.accepts(input) && changed.putIfAbsent(new BindingCell(action, column), input) == null) {
                    break;
                }
            }
        }
        return new ControlScheme(changed);
    }

    /** Replaces the action's keys and mouse inputs, and keeps its gamepad input. Spaces separate the names. */
    ControlScheme withKeys(InputAction action, String names) {
        Stream<KeyOrButton> keys = Arrays.stream(names.split(" ")).map(KeyOrButton::new);
        Stream<KeyOrButton> pad = input(new BindingCell(action, BindingColumn.PAD)).stream();
        return with(action, Stream.concat(keys, pad).toList());
    }

    private ControlScheme bind(BindingCell cell, KeyOrButton input, @Nullable KeyOrButton replacement) {
        if (!cell.column().accepts(input)) {
            throw new IllegalArgumentException(input.name() + " does not fit the column " + cell.column());
        }
        Map<BindingCell, KeyOrButton> changed = new HashMap<>(cells);
        cellHolding(cell.action().inputContext(), input).ifPresent(oldCell -> put(changed, oldCell, replacement));
        changed.put(cell, input);
        return new ControlScheme(changed);
    }

    private Optional<BindingCell> cellHolding(InputContext context, KeyOrButton input) {
        return cells.keySet().stream()
                .filter(cell -> cell.action().inputContext() == context && input.equals(cells.get(cell)))
                .findFirst();
    }

    private boolean isEssentialAndEmpty(InputAction action, BindingColumn column) {
        boolean essential =
                GuaranteedMenuBindings.REQUIRED_ACTIONS.contains(action) || ESSENTIAL_IN_PLAY.contains(action);
        return essential && !cells.containsKey(new BindingCell(action, column));
    }

    private static void put(Map<BindingCell, KeyOrButton> cells, BindingCell cell, @Nullable KeyOrButton input) {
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
        return cells.toString();
    }
}
