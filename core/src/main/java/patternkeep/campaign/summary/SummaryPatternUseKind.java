package patternkeep.campaign.summary;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import patternkeep.input.InputAction;
import patternkeep.rules.DesignPattern;
import patternkeep.rules.commands.Command;
import patternkeep.rules.effects.GameEvent;

/** The things that the level summary counts as one use of a design pattern. */
public enum SummaryPatternUseKind {
    ORDER(DesignPattern.COMMAND, 1, "Commands from your buttons"),
    STANCE(DesignPattern.STATE, 6, "Your jumps, ducks and dives"),
    HIT(DesignPattern.CHAIN_OF_RESPONSIBILITY, 6, "Hits sent through a chain"),
    ATTACK(DesignPattern.STRATEGY, 6, "Attacks that enemies chose"),
    WATCHER(DesignPattern.OBSERVER, 40, "Observers that saw you move"),
    MODIFIER(DesignPattern.MEDIATOR, 40, "Attack and defense changes"),
    SNAPSHOT(DesignPattern.MEMENTO, 40, "Checkpoints, retries, rewinds"),
    POWER_PLAY(DesignPattern.DECORATOR, 100, "Power plays that you used"),
    SWITCH(DesignPattern.ITERATOR, 20, "Weapon changes"),
    LOCKED(DesignPattern.NULL_OBJECT, 10, "Uses of a locked fire mode"),
    STATEMENT(DesignPattern.INTERPRETER, 100, "Changes that you typed");

    private static final Set<Command> PRESSES = Stream.of(InputAction.values())
            .map(InputAction::onPress)
            .filter(command -> !command.equals(InputAction.NONE.onPress()))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<Command> FIRE_PRESSES =
            Set.of(InputAction.PRIMARY.onPress(), InputAction.SECONDARY.onPress());

    private final DesignPattern pattern;
    private final int weight;
    private final String description;

    SummaryPatternUseKind(DesignPattern pattern, int weight, String description) {
        this.pattern = pattern;
        this.weight = weight;
        this.description = description;
    }

    static Optional<SummaryPatternUseKind> of(GameEvent event, int player, List<Command> commands) {
        if (!(event instanceof GameEvent.Cued cued)) {
            return event instanceof GameEvent.Struck ? Optional.of(HIT) : Optional.empty();
        }
        return switch (cued.cue()) {
            case JUMP, LEAP, DUCK, DIVE -> event.creature() == player ? Optional.of(STANCE) : Optional.empty();
            case WINDUP -> Optional.of(ATTACK);
            case FLICKER, EERIE, NOTICE -> Optional.of(WATCHER);
            case BLESS, CURSE -> Optional.of(MODIFIER);
            case CHECKPOINT -> Optional.of(SNAPSHOT);
            case POWERPLAY -> Optional.of(POWER_PLAY);
            case SWITCH -> Optional.of(SWITCH);
            // A spindle gives this cue too, when there are no shields to turn.
            case LOCKED -> commands.stream().anyMatch(FIRE_PRESSES::contains) ? Optional.of(LOCKED) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** Only presses count. The mouse sends an aim command on nearly every tick. */
    static boolean isButtonPress(Command command) {
        return PRESSES.contains(command);
    }

    public DesignPattern pattern() {
        return pattern;
    }

    /** How notable one use is, compared with one button press. */
    int weight() {
        return weight;
    }

    public String description() {
        return description;
    }
}
