package patternkeep.script.statements.creatures;

import static patternkeep.rules.DesignPattern.INTERPRETER;

import patternkeep.rules.Role;
import patternkeep.rules.upgrades.Progress;
import patternkeep.script.runtime.ScriptContext;
import patternkeep.script.runtime.Statement;
import patternkeep.script.syntax.ScriptIdentifier;
import patternkeep.script.syntax.ScriptLimits;

/** {@code levelup NAME}: raises the creature's level by one. */
@Role(pattern = INTERPRETER, as = "statement")
public record LevelUpStatement(ScriptIdentifier name) implements Statement {
    @Override
    public void execute(ScriptContext context) {
        Progress progress = context.creature(name).progress();
        if (progress.level() >= context.quota().maxLevel()) {
            throw ScriptLimits.exceeded(name.position(), context.quota().maxLevel(), "levels");
        }
        progress.levelUp();
    }
}
