package patternkeep.rules.commands;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import patternkeep.rules.Named;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.Slot;
import patternkeep.rules.weapons.WeaponKind;

/** Commands as words, such as {@code jump}, {@code jump release} or {@code aim 45}. Stored replays rely on them. */
public final class Orders {
    private static final Map<Command, String> WORDS = new HashMap<>();
    private static final Map<String, Command> COMMANDS = new HashMap<>();

    static {
        name(new NoCommand(), "none");
        name(new AimAhead(), "aim-ahead");
        name(new LetGo(), "let-go");
        name(new TakeUpgrade(), "upgrade");
        for (Boon boon : Boon.values()) {
            name(new TakeBoon(boon), "boon " + boon.id());
        }
        for (Action action : Action.values()) {
            name(action.onPress(), action.id());
            name(action.onRelease(), action.id() + " release");
        }
    }

    private Orders() {}

    private static void name(Command command, String words) {
        if (WORDS.putIfAbsent(command, words) == null) {
            COMMANDS.put(words, command);
        }
    }

    public static String spell(Command command) {
        if (command instanceof AimAt aim) {
            return "aim " + aim.degrees();
        }
        if (command instanceof AssignMode assign) {
            return "assign " + assign.weapon().id() + " " + assign.slot().id() + " " + assign.mode();
        }
        return Objects.requireNonNull(WORDS.get(command), () -> "no words for " + command);
    }

    public static Optional<Command> read(String words) {
        String[] parts = words.split(" ", -1);
        if (parts.length == 2 && parts[0].equals("aim") && parts[1].matches("-?[0-9]{1,3}")) {
            return Optional.of(new AimAt(Integer.parseInt(parts[1])));
        }
        if (parts.length == 4 && parts[0].equals("assign")) {
            return Named.find(WeaponKind.values(), parts[1])
                    .filter(weapon -> weapon.forge().modeNames().contains(parts[3]))
                    .flatMap(weapon ->
                            Named.find(Slot.values(), parts[2]).map(slot -> new AssignMode(weapon, slot, parts[3])));
        }
        return Optional.ofNullable(COMMANDS.get(words));
    }
}
