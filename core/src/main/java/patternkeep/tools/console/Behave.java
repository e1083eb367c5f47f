package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.behaviour.Tactic;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.tools.text.BadInput;

/** {@code behave NAME BEHAVIOUR}: gives an enemy a brain, with its post where it stands. */
@Role(pattern = INTERPRETER, as = "statement")
record Behave(Name name, Tactic tactic) implements Statement {
    static Behave parse(Line line) {
        return new Behave(line.creature(), line.choice("behaviour", Tactic.values()));
    }

    @Override
    public void execute(Context context) {
        Creature enemy = context.creature(name);
        if (enemy.kind() == Kind.PLAYER) {
            throw new BadInput(name.place(), name.quoted() + " is a player; only enemies take a behaviour");
        }
        enemy.add(new Brain(tactic, enemy.body().x()));
    }
}
