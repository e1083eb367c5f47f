package patternkeep.school.command;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.tools.console.Yard;

/** A chain whose commands may choose which of them runs next. */
@Role(pattern = COMMAND, as = "invoker")
final class Duel {
    /** A chain that can jump back can also run for ever. */
    private static final int MOST_MOVES = 30;

    private static final int TICKS_A_BLOW = 25;

    private final Yard yard;
    private final Creature foe;
    private int next;

    Duel(Yard yard, Creature foe) {
        this.yard = yard;
        this.foe = foe;
    }

    /** One command of a duel. */
    @Role(pattern = COMMAND, as = "command")
    interface Move {
        void execute(Duel duel);
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record Strike(int damage) implements Move {
        @Override
        public void execute(Duel duel) {
            duel.yard.hit(duel.foe, damage);
            duel.yard.say("Strike: " + duel.foe.name() + " has " + duel.foe.health() + " health left.");
            duel.yard.tick(TICKS_A_BLOW);
        }
    }

    @Role(pattern = COMMAND, as = "jump")
    record BackIfAlive(int place) implements Move {
        @Override
        public void execute(Duel duel) {
            if (duel.foe.alive()) {
                duel.next = place;
            }
        }
    }

    @Role(pattern = COMMAND, as = "concrete command")
    record Cheer() implements Move {
        @Override
        public void execute(Duel duel) {
            duel.yard.say("Cheer: the way is clear!");
        }
    }

    static List<Move> toTheEnd(int damage) {
        return List.of(new Strike(damage), new BackIfAlive(0), new Cheer());
    }

    void fight(List<Move> moves) {
        for (int made = 0; next < moves.size(); made++) {
            if (made == MOST_MOVES) {
                throw new IllegalArgumentException("the duel does not end within " + MOST_MOVES + " moves");
            }
            Move move = moves.get(next);
            next++;
            move.execute(this);
        }
    }
}
