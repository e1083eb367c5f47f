package patternkeep.learn.examples.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.script.lesson.DrillContext;

/** A chain of commands in which any command may choose the next one. */
@Role(pattern = COMMAND, as = "invoker")
final class BranchingCommandChain {
    /** A chain that can jump back may never end, so it needs a limit. */
    private static final int MAX_MOVES = 30;

    private static final int TICKS_PER_HIT = 25;

    private final DrillContext drill;
    private final Creature enemy;
    private int next;

    BranchingCommandChain(DrillContext drill, Creature enemy) {
        this.drill = drill;
        this.enemy = enemy;
    }

    /** One command of the chain. */
    @Role(pattern = COMMAND, as = "command")
    interface Move {
        void execute(BranchingCommandChain duel);
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record Strike(int damage) implements Move {
        @Override
        public void execute(BranchingCommandChain duel) {
            duel.drill.hit(duel.enemy, damage);
            duel.drill.print("Strike: " + duel.enemy.name() + " has " + duel.enemy.health() + " health left.");
            duel.drill.tick(TICKS_PER_HIT);
        }
    }

    @Role(pattern = COMMAND, as = "jump")
    record BackIfAlive(int index) implements Move {
        @Override
        public void execute(BranchingCommandChain duel) {
            if (duel.enemy.alive()) {
                duel.next = index;
            }
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record Cheer() implements Move {
        @Override
        public void execute(BranchingCommandChain duel) {
            duel.drill.print("Cheer: the enemy is dead!");
        }
    }

    static List<Move> strikeUntilDead(int damage) {
        return List.of(new Strike(damage), new BackIfAlive(0), new Cheer());
    }

    void run(List<Move> moves) {
        for (int made = 0; next < moves.size(); made++) {
            if (made == MAX_MOVES) {
                throw new IllegalArgumentException("the duel does not end within " + MAX_MOVES + " moves");
            }
            Move move = moves.get(next);
            next++;
            move.execute(this);
        }
    }
}
