package patternkeep.view.lens.panes;

import patternkeep.lens.reflect.PatternRole;
import patternkeep.lens.reflect.RoleGlossary;
import patternkeep.view.art.PatternStyle;

/** The words that explain a role's name, wherever one is shown. */
public final class RoleText {
    private RoleText() {}

    /** Such as "handler (Chain of responsibility)". */
    public static String title(PatternRole role) {
        return PanePainter.printable(role.name()) + " ("
                + PatternStyle.of(role.pattern()).title() + ")";
    }

    public static String definition(PatternRole role) {
        return RoleGlossary.definitionOf(role)
                .orElse("The author of this class chose this name. The game has no definition for it.");
    }
}
