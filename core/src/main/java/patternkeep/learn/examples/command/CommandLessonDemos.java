package patternkeep.learn.examples.command;

import static patternkeep.learn.examples.DrillSupport.printChecksum;
import static patternkeep.learn.examples.DrillSupport.require;
import static patternkeep.learn.examples.DrillSupport.world;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.InputContext;
import patternkeep.input.InputHandler;
import patternkeep.input.KeyOrButton;
import patternkeep.rules.HasTextId;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.script.lesson.DrillContext;

/** The methods that a lesson calls with {@code drill command NAME}. */
public final class CommandLessonDemos {
    private static final int MAX_GHOST_KEYS = 9;
    /** Long enough for any of the plasma gun's modes to cool down. */
    private static final int TICKS_BETWEEN_TAPS = 60;
    /** The game's own log stores each command's tick. With a fixed gap, the lesson's log does not need to. */
    private static final int TICKS_PER_COMMAND = 24;

    private static final List<Command> SHORT_FIGHT = List.of(
            InputAction.RIGHT.onPress(),
            InputAction.RIGHT.onRelease(),
            InputAction.PRIMARY.onPress(),
            InputAction.DUCK.onPress());

    private CommandLessonDemos() {}

    /** Presses a key on the hard-coded keyboard, which ignores the bindings. */
    public static void wired(DrillContext drill, Creature hero, String key) {
        drill.print("You press " + key.toUpperCase(Locale.ROOT) + ".");
        new HardCodedKeyboard().press(key, hero);
    }

    /**
     * Assigns the shotgun's modes. The primary fires {@code pellets} pellets, and the secondary is {@code further}
     * modes after it. Sets {@code primary} and {@code secondary} to their numbers of pellets.
     */
    public static void loadShotgun(DrillContext drill, Creature hero, int pellets, int further) {
        CarriedWeapon shotgun = hero.arsenal()
                .find("shotgun")
                .orElseThrow(() -> new IllegalArgumentException(hero.name() + " carries no shotgun"));
        List<String> modes = shotgun.weapon().modeNames();
        for (FireSlot slot : FireSlot.values()) {
            int index = Math.floorMod(pellets - 1 + (slot == FireSlot.PRIMARY ? 0 : further), modes.size());
            shotgun.assign(slot, modes.get(index));
            drill.setVariable(slot.id(), index + 1);
        }
    }

    /** Binds the actions to the keys 1, 2 and so on, then taps the keys of a string such as "1231". */
    public static void ghost(DrillContext drill, String keys, String... actions) {
        require(keys.matches("[1-9]{1,20}"), "the ghost taps 1 to 20 keys, each from 1 to 9");
        require(actions.length <= MAX_GHOST_KEYS, "the ghost has only " + MAX_GHOST_KEYS + " keys");
        InputBindings bindings = new InputBindings();
        for (int i = 0; i < actions.length; i++) {
            String id = actions[i];
            InputAction action = HasTextId.find(InputAction.values(), id)
                    .orElseThrow(() -> new IllegalArgumentException("there is no action '" + id + "'"));
            bindings.bind(new KeyOrButton(Integer.toString(i + 1)), action);
        }
        InputHandler handler = new InputHandler(() -> bindings);
        for (int i = 0; i < keys.length(); i++) {
            char key = keys.charAt(i);
            KeyOrButton input = new KeyOrButton(String.valueOf(key));
            String action = bindings.actionOf(InputContext.PLAY, input).id();
            drill.print("Key " + key + ": " + action.replace('-', ' '));
            handler.press(input);
            play(drill, handler.takeCommands(), 1);
            handler.release(input);
            play(drill, handler.takeCommands(), TICKS_BETWEEN_TAPS);
        }
    }

    private static void play(DrillContext drill, List<Command> commands, int ticks) {
        commands.forEach(world(drill)::execute);
        drill.tick(ticks);
    }

    /** Each request is a price, a bundle such as "30+20", "undo" or "redo". Sets {@code gold}. */
    public static void shop(DrillContext drill, int gold, String... requests) {
        serve(drill, new GoldAccount(gold), BuyOrder::new, requests);
    }

    /** As {@link #shop}, with purchases that do not record whether they succeeded. */
    public static void hastyShop(DrillContext drill, int gold, String... requests) {
        serve(drill, new GoldAccount(gold), NaiveBuyOrder::new, requests);
    }

    private static void serve(
            DrillContext drill, GoldAccount account, IntFunction<UndoableOrder> buy, String... requests) {
        UndoRedoInvoker invoker = new UndoRedoInvoker(account);
        drill.print("You have " + account.gold() + " gold.");
        for (String request : requests) {
            int before = account.gold();
            String description = switch (request) {
                case "undo" -> {
                    invoker.undo();
                    yield "Undo";
                }
                case "redo" -> {
                    invoker.redo();
                    yield "Redo";
                }
                default -> {
                    invoker.execute(orderFor(request, buy));
                    yield "Buy for " + request.replace("+", " + ");
                }
            };
            String result = account.gold() == before ? "nothing changes, still " : "now ";
            drill.print(description + ": " + result + account.gold() + " gold.");
        }
        drill.setVariable("gold", account.gold());
    }

    private static UndoableOrder orderFor(String prices, IntFunction<UndoableOrder> buy) {
        require(
                prices.matches("[0-9]{1,5}(\\+[0-9]{1,5}){0,9}"),
                "ask for undo, redo, a price, or up to ten prices such as 30+20");
        List<UndoableOrder> parts = Arrays.stream(prices.split("\\+"))
                .map(price -> buy.apply(Integer.parseInt(price)))
                .toList();
        return parts.size() == 1 ? parts.get(0) : new MacroOrder(parts);
    }

    /** Sets {@code before} to the world's checksum before the crash, and {@code after} to the one after the replay. */
    public static void crash(DrillContext drill) {
        Snapshot start = world(drill).save();
        ReplayableCommandLog log = new ReplayableCommandLog();
        for (Command command : SHORT_FIGHT) {
            log.write(command);
            play(drill, List.of(command), TICKS_PER_COMMAND);
        }
        drill.print("The log: " + String.join(", ", log.lines()));
        drill.setVariable("before", printChecksum(drill, "Checksum before the crash: %s"));

        drill.levelRunner().resume(start);
        printChecksum(drill, "Checksum after the restart: %s");
        drill.tick(TICKS_PER_COMMAND);
        // The pause is only for the viewer, so its ticks are undone.
        drill.levelRunner().resume(start);
        log.replay(command -> play(drill, List.of(command), TICKS_PER_COMMAND));
        drill.setVariable("after", printChecksum(drill, "Checksum after the replay: %s"));
    }

    /** The executor is plain, tracking, transaction or rescue. Sets {@code purse}, {@code chest} and {@code owed}. */
    public static void bounty(DrillContext drill, String executor, int kills, int chest) {
        new BountyCommandSequenceDemo(drill, kills, chest).pay(executor);
    }

    /** As {@link #bounty}, through these executors, innermost first. Also sets {@code tracked}. */
    public static void wrapped(DrillContext drill, int kills, int chest, String... executors) {
        new BountyCommandSequenceDemo(drill, kills, chest).payThrough(executors);
    }

    /** Prints the events with which a bounty's chain begins and ends. */
    public static void ending(DrillContext drill, int kills, int chest) {
        new BountyCommandSequenceDemo(drill, kills, chest).printChainEvents();
    }

    /** Strikes until the enemy is dead, by jumping back to the first command. */
    public static void duel(DrillContext drill, Creature enemy, int damage) {
        new BranchingCommandChain(drill, enemy).run(BranchingCommandChain.strikeUntilDead(damage));
    }

    /** Runs a schedule for six ticks. The bell is broken from the first given tick until the second. */
    public static void schedule(DrillContext drill, int brokenAt, int repairedAt) {
        new CommandVariantDemos(drill).schedule(brokenAt, repairedAt);
    }

    /** Pays a bounty along routes for success and failure. Sets {@code purse} and {@code owed}. */
    public static void route(DrillContext drill, int kills, int chest) {
        new CommandVariantDemos(drill).route(kills, chest);
    }

    /** Adds tax to the value with this name. The context has wages and bounty, and the command reads amount. */
    public static void mapName(DrillContext drill, String name) {
        new CommandVariantDemos(drill).mapName(name);
    }

    /** Runs two commands of a bounty through an executor that has logging advice. */
    public static void advice(DrillContext drill, int kills, int chest) {
        new CommandVariantDemos(drill).advice(kills, chest);
    }

    /** Each request is menu, shop, buy or back. Sets {@code gold}. */
    public static void session(DrillContext drill, String... requests) {
        new CommandVariantDemos(drill).session(requests);
    }

    /** Saves a waiting workflow, and continues it in a new object. Sets {@code chest} and {@code purse}. */
    public static void workflow(DrillContext drill, int amount, boolean approved) {
        new CommandVariantDemos(drill).workflow(amount, approved);
    }
}
