package patternkeep.rules.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import patternkeep.input.InputAction;
import patternkeep.rules.HasTextId;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.WeaponKind;

/** Commands as words, such as {@code jump}, {@code jump release} or {@code aim 45}. Stored replays rely on them. */
public final class CommandCodec {
    private static final Map<Command, String> WORDS = new HashMap<>();
    private static final Map<String, Command> COMMANDS = new HashMap<>();

    static {
        define(new NullCommand(), "none");
        define(new AimAheadCommand(), "aim-ahead");
        define(new ReleaseAllCommand(), "let-go");
        define(new LevelUpCommand(), "upgrade");
        for (Boon boon : Boon.values()) {
            define(new TakeBoonCommand(boon), "boon " + boon.id());
        }
        for (InputAction action : InputAction.values()) {
            define(action.onPress(), action.id());
            define(action.onRelease(), action.id() + " release");
        }
    }

    private CommandCodec() {}

    private static void define(Command command, String words) {
        if (WORDS.putIfAbsent(command, words) == null) {
            COMMANDS.put(words, command);
        }
    }

    public static String encode(Command command) {
        if (command instanceof AimAtCommand aim) {
            return "aim " + aim.degrees();
        }
        if (command instanceof AssignModeCommand assign) {
            return "assign " + assign.weapon().id() + " " + assign.slot().id() + " " + assign.mode();
        }
        return Objects.requireNonNull(WORDS.get(command), () -> "no words for " + command);
    }

    public static Optional<Command> decode(String words) {
        String[] parts = words.split(" ", -1);
        if (parts.length == 2 && parts[0].equals("aim") && parts[1].matches("-?[0-9]{1,3}")) {
            return Optional.of(new AimAtCommand(Integer.parseInt(parts[1])));
        }
        if (parts.length == 4 && parts[0].equals("assign")) {
            return HasTextId.find(WeaponKind.values(), parts[1])
                    .filter(weapon -> weapon.create().modeNames().contains(parts[3]))
                    .flatMap(weapon -> HasTextId.find(FireSlot.values(), parts[2])
                            .map(slot -> new AssignModeCommand(weapon, slot, parts[3])));
        }
        return Optional.ofNullable(COMMANDS.get(words));
    }
}
