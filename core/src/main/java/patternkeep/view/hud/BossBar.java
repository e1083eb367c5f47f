package patternkeep.view.hud;

import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.locks.Phase;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.stats.Stat;
import patternkeep.view.art.Ink;
import patternkeep.view.input.InputNames;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Theme;

/** A king's health in its four phases, and what keeps blows from him. */
final class BossBar extends Table {
    private static final float WIDEST_EMS = 22;

    BossBar(Theme theme, Creature king, Reign reign) {
        add(theme.label("The Hollow King", Fonts.Style.BOLD, Ink.CHALK)).left().expandX();
        String phase = "Phase " + reign.phase().number() + " of " + Phase.FIGHTING;
        add(theme.label(phase, Fonts.Style.SMALL, Ink.MIST)).row();
        Meter health = new Meter(
                theme, () -> (double) king.health() / king.chain().health().full(), Phase.FIGHTING, Ink.BLOOD);
        add(health)
                .colspan(2)
                .size(theme.em(WIDEST_EMS), theme.em(0.6f))
                .pad(theme.gap(2), 0, theme.gap(2), 0)
                .row();
        add(theme.live(() -> guard(king, reign), Fonts.Style.SMALL, Ink.GOLD))
                .colspan(2)
                .width(theme.em(WIDEST_EMS));
    }

    static String guard(Creature king, Reign reign) {
        if (reign.isWarded()) {
            return switch (reign.phase()) {
                case BELLS -> "Warded until the bells ring together";
                case SENTRIES -> "Warded while his sentries watch";
                case HOURGLASS -> "Warded until you take the hourglass key";
                default -> "Warded";
            };
        }
        List<String> links = new ArrayList<>();
        if (!king.stats().reasons(Stat.DEFENSE).isEmpty()) {
            links.add("defense " + StatTag.sum(king.stats(), Stat.DEFENSE));
        }
        king.chain().shields().stream().limit(3).map(Shield::label).forEach(links::add);
        return links.isEmpty() ? "Unguarded" : InputNames.capital(String.join(" → ", links));
    }
}
