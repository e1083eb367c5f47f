package patternkeep.rules.commands;

import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import patternkeep.rules.HasTextId;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.upgrades.Boon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.RegisteredWeapon;

/** Writes and reads commands as words, such as {@code jump}, {@code jump release} or {@code aim 45}. Replays store these words, so never change one. */
public final class CommandCodec {
    /** Starts a command that has no words of its own. Its class and fields follow, in Base64. */
    private static final String OBJECT = "object ";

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
        for (PlayAction action : PlayAction.values()) {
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
        if (command instanceof AssignModeCommand assign && !assign.mode().contains(" ")) {
            return "assign " + assign.weapon() + " " + assign.slot().id() + " " + assign.mode();
        }
        String words = WORDS.get(command);
        return words != null ? words : OBJECT + encodeFields(command);
    }

    private static String encodeFields(Command command) {
        return Base64.getEncoder()
                .encodeToString(
                        new SnapshotWriter().writeParticipant(command).finish().toBytes());
    }

    private static Optional<Command> decodeFields(String base64) {
        try {
            SnapshotReader in =
                    new SnapshotReader(new Snapshot(Base64.getDecoder().decode(base64)));
            Command command = in.readParticipant(Command.class);
            in.requireEnd();
            return Optional.of(command);
        } catch (IllegalArgumentException | ArithmeticException damaged) {
            return Optional.empty();
        }
    }

    /** Like {@link #decode}, but an {@code assign} may name a user's weapon that is not loaded, or has changed. */
    public static Optional<Command> decodeWithAnyWeapon(String words) {
        String[] parts = words.split(" ", -1);
        if (parts.length == 4 && parts[0].equals("assign")) {
            return HasTextId.find(FireSlot.values(), parts[2])
                    .map(slot -> new AssignModeCommand(parts[1], slot, parts[3]));
        }
        return decode(words);
    }

    public static Optional<Command> decode(String words) {
        if (words.startsWith(OBJECT)) {
            return decodeFields(words.substring(OBJECT.length()));
        }
        String[] parts = words.split(" ", -1);
        if (parts.length == 2 && parts[0].equals("aim") && parts[1].matches("-?[0-9]{1,3}")) {
            return Optional.of(new AimAtCommand(Integer.parseInt(parts[1])));
        }
        if (parts.length == 4 && parts[0].equals("assign")) {
            return RegisteredWeapon.find(parts[1])
                    .filter(weapon -> weapon.modeNames().contains(parts[3]))
                    .flatMap(weapon -> HasTextId.find(FireSlot.values(), parts[2])
                            .map(slot -> new AssignModeCommand(weapon.name(), slot, parts[3])));
        }
        return Optional.ofNullable(COMMANDS.get(words));
    }
}
