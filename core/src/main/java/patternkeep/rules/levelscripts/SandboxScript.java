package patternkeep.rules.levelscripts;

import static patternkeep.rules.DesignPattern.TEMPLATE_METHOD;

import patternkeep.rules.Role;

/** The rules of the empty floor on which scripts run: there is nothing to win. */
@Role(pattern = TEMPLATE_METHOD, as = "concrete class")
public final class SandboxScript extends LevelScript {
    @Override
    protected boolean isWon(LevelContext level) {
        return false;
    }
}
