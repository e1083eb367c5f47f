package patternkeep.tools.console;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.upgrades.Progress;
import patternkeep.tools.text.BadInput;

/** {@code levelup NAME}. */
@Role(pattern = INTERPRETER, as = "statement")
record LevelUp(Name name) implements Statement {
    @Override
    public void execute(Context context) {
        Progress progress = context.creature(name).progress();
        if (progress.level() >= context.allowance().level()) {
            throw new BadInput(name.place(), Limits.beyond(context.allowance().level(), "levels"));
        }
        progress.levelUp();
    }
}
