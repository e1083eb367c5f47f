package patternkeep.script;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.input.InputAction;
import patternkeep.input.InputBindings;
import patternkeep.input.KeyOrButton;
import patternkeep.registry.ParticipantRegistry;
import patternkeep.rules.behaviour.PatrolBehaviour;
import patternkeep.rules.commands.Command;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureSpec;
import patternkeep.rules.damage.ShieldSpec;
import patternkeep.rules.effects.LightObserver;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.LevelRunner;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.levels.SandboxLevelRunner;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.physics.Zone;
import patternkeep.script.runtime.ConsoleHost;
import patternkeep.script.runtime.ConsoleMessage;
import patternkeep.script.runtime.MacroLibrary;

/** A console and its host. The host keeps a second world up to date, using only what the console reports. */
public final class FakeConsoleHost implements ConsoleHost {
    final List<String> calls = new ArrayList<>();
    final List<ConsoleMessage> messages = new ArrayList<>();
    public final LevelRunner replica = new SandboxLevelRunner(0);
    public final GameConsole console;
    private final LevelRunner levelRunner;
    private final InputBindings bindings = InputBindings.defaults();

    public FakeConsoleHost(LevelRunner levelRunner, MacroLibrary macros) {
        this.levelRunner = levelRunner;
        console = new GameConsole(this, macros, messages::add);
        replica.resume(levelRunner.world().save());
    }

    static FakeConsoleHost inArena() {
        return new FakeConsoleHost(new SandboxLevelRunner(0), MacroLibrary.inMemory());
    }

    /** A floor at y = 1 with a pillar at x = 20. The ids are: player 1, its observer 2, a goblin 3, its shields 4, 5. */
    public static MapLevelRunner level() {
        TileGrid tiles = new TileGrid(40, 10);
        IntStream.range(0, 40).forEach(column -> tiles.set(column, 0, TileType.SOLID));
        IntStream.range(0, 5).forEach(row -> tiles.set(20, row, TileType.SOLID));
        LevelPlan.EnemyPlacement enemy = new LevelPlan.EnemyPlacement(
                CreatureSpec.of(CreatureKind.GOBLIN, 30, 1),
                ParticipantRegistry.typeOf(PatrolBehaviour.class),
                1,
                List.of(ShieldSpec.percent(50), ShieldSpec.percent(10)));
        LevelPlan.ObserverPlacement observer =
                new LevelPlan.ObserverPlacement(ParticipantRegistry.typeOf(LightObserver.class), Zone.rightOf(10));
        return new MapLevelRunner(
                new LevelPlan(
                        tiles,
                        CreatureSpec.of(CreatureKind.PLAYER, 5, 1),
                        List.of(enemy),
                        List.of(),
                        List.of(observer)),
                1);
    }

    static FakeConsoleHost inLevel() {
        return new FakeConsoleHost(level(), MacroLibrary.inMemory());
    }

    /** Enters lines that are separated by {@code |}, and returns the output in the same form. */
    String enter(String lines) {
        messages.clear();
        console.enter(lines.replace('|', '\n'));
        return messages.stream()
                .filter(message -> message.type() != ConsoleMessage.Type.SOURCE)
                .map(ConsoleMessage::text)
                .collect(Collectors.joining("|"));
    }

    String checksum() {
        return levelRunner.world().save().checksum();
    }

    @Override
    public LevelRunner levelRunner() {
        return levelRunner;
    }

    @Override
    public void advance(List<Command> commands) {
        calls.add("tick");
        levelRunner.advance(commands);
        replica.advance(commands);
    }

    @Override
    public void worldChanged(String statement) {
        calls.add(statement);
        replica.resume(levelRunner.world().save());
    }

    @Override
    public InputBindings bindings() {
        return bindings;
    }

    @Override
    public void bind(KeyOrButton input, InputAction action) {
        bindings.bind(input, action);
    }
}
