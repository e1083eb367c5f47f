package patternkeep.view.hud;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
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

    /** It takes the width that it is given. {@code news} changes whenever his guard may have. */
    BossBar(Theme theme, Creature king, Reign reign, LongSupplier news) {
        add(theme.label("The Hollow King", Fonts.Style.SMALL, Ink.CHALK)).left().expandX();
        add(theme.label(
                        (theme.fits(44, 0) ? "Phase " : "") + reign.phase().number() + "/" + Phase.FIGHTING,
                        Fonts.Style.SMALL,
                        Ink.MIST))
                .padLeft(theme.gap(6))
                .row();
        Meter health = new Meter(
                theme, () -> (double) king.health() / king.chain().health().full(), Phase.FIGHTING, Ink.BLOOD);
        add(health)
                .colspan(2)
                .growX()
                .height(theme.em(0.6f))
                .pad(theme.gap(2), 0, theme.gap(2), 0)
                .row();
        Label guard = theme.live(news, () -> guard(king, reign), Fonts.Style.SMALL, Ink.GOLD);
        guard.setWrap(true);
        add(guard).colspan(2).growX();
    }

    private static String guard(Creature king, Reign reign) {
        if (reign.isWarded()) {
            return switch (reign.phase()) {
                case BELLS -> "Ward: ring the bells as one";
                case SENTRIES -> "Ward: destroy his sentries";
                case HOURGLASS -> "Ward: take the timeless key";
                default -> "Warded";
            };
        }
        List<String> links = new ArrayList<>();
        if (!king.stats().reasons(Stat.DEFENSE).isEmpty()) {
            links.add("defense " + StatTag.sum(king.stats(), Stat.DEFENSE));
        }
        List<Shield> shields = king.chain().shields();
        for (int i = 0; i < Math.min(shields.size(), 3); i++) {
            links.add(shields.get(i).label());
        }
        return links.isEmpty() ? "Unguarded" : InputNames.capital(String.join(" → ", links));
    }
}
