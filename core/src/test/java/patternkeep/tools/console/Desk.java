package patternkeep.tools.console;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.commands.Action;
import patternkeep.rules.commands.Bindings;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Input;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Recruit;
import patternkeep.rules.damage.ShieldDesign;
import patternkeep.rules.effects.Haunting;
import patternkeep.rules.levels.Arena;
import patternkeep.rules.levels.Course;
import patternkeep.rules.levels.LevelPlan;
import patternkeep.rules.levels.Quest;
import patternkeep.rules.physics.Ground;
import patternkeep.rules.physics.TileGrid;
import patternkeep.rules.physics.Zone;

/** A console over a course, with a host that keeps a second course in step from nothing but what it is told. */
public final class Desk implements Host {
    final List<String> calls = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();
    public final Course replica = new Arena(0);
    public final Console console;
    private final Course course;
    private final Bindings bindings = Bindings.defaults();

    public Desk(Course course, MacroBook macros) {
        this.course = course;
        console = new Console(this, macros, remarks::add);
        replica.resume(course.world().save());
    }

    static Desk inArena() {
        return new Desk(new Arena(0), MacroBook.inMemory());
    }

    /** A floor at y = 1 with a pillar at x = 20. The ids are: player 1, its observer 2, a goblin 3, its shields 4, 5. */
    public static Quest level() {
        TileGrid tiles = new TileGrid(40, 10);
        IntStream.range(0, 40).forEach(column -> tiles.set(column, 0, Ground.SOLID));
        IntStream.range(0, 5).forEach(row -> tiles.set(20, row, Ground.SOLID));
        LevelPlan.Guard guard = new LevelPlan.Guard(
                Recruit.of(Kind.GOBLIN, 30, 1),
                Tactic.PATROL,
                1,
                List.of(ShieldDesign.percent(50), ShieldDesign.percent(10)));
        LevelPlan.Haunt haunt = new LevelPlan.Haunt(Haunting.LIGHT, Zone.rightOf(10));
        return new Quest(
                new LevelPlan(tiles, Recruit.of(Kind.PLAYER, 5, 1), List.of(guard), List.of(), List.of(haunt)), 1);
    }

    static Desk inLevel() {
        return new Desk(level(), MacroBook.inMemory());
    }

    /** Enters the lines, with a bar between them, and returns the answers in the same form. */
    String say(String lines) {
        remarks.clear();
        console.enter(lines.replace('|', '\n'));
        return remarks.stream()
                .filter(remark -> remark.tone() != Remark.Tone.SOURCE)
                .map(Remark::text)
                .collect(Collectors.joining("|"));
    }

    String checksum() {
        return course.world().save().checksum();
    }

    @Override
    public Course course() {
        return course;
    }

    @Override
    public void advance(List<Command> commands) {
        calls.add("tick");
        course.advance(commands);
        replica.advance(commands);
    }

    @Override
    public void changed(String statement) {
        calls.add(statement);
        replica.resume(course.world().save());
    }

    @Override
    public Bindings bindings() {
        return bindings;
    }

    @Override
    public void bind(Input input, Action action) {
        bindings.bind(input, action);
    }
}
