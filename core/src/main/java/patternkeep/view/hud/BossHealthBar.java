package patternkeep.view.hud;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.BossPhase;
import patternkeep.rules.stats.Stat;
import patternkeep.view.art.Colours;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the king's health in its four phases, and what protects him. */
final class BossHealthBar extends Table {

    /** {@code changeCount} changes whenever the king's protection may have changed. */
    BossHealthBar(UiTheme theme, Creature king, BossFight fight, LongSupplier changeCount) {
        String phase = (theme.fits(44, 0) ? "Phase " : "") + fight.phase().number() + "/" + BossPhase.FIGHTING_PHASES;
        add(theme.label("The Hollow King", SMALL, Colours.CHALK)).left().expandX();
        add(theme.caption(phase)).padLeft(theme.gap(6)).row();
        DoubleSupplier share =
                () -> (double) king.health() / king.chain().health().maxPoints();
        MeterBar health = new MeterBar(theme, share, BossPhase.FIGHTING_PHASES, Colours.BLOOD);
        add(health)
                .colspan(2)
                .growX()
                .height(theme.em(0.6f))
                .pad(theme.gap(2), 0, theme.gap(2), 0)
                .row();
        Label protection = theme.liveLabel(changeCount, () -> describeProtection(king, fight), SMALL, Colours.GOLD);
        protection.setWrap(true);
        add(protection).colspan(2).growX();
    }

    private static String describeProtection(Creature king, BossFight fight) {
        if (fight.isWarded()) {
            return switch (fight.phase()) {
                case BELLS -> "Ring all the bells together";
                case SENTRIES -> "Destroy his sentries first";
                case HOURGLASS -> "Take the time key first";
                default -> "Cannot be hurt";
            };
        }
        List<String> parts = new ArrayList<>();
        if (!king.stats().effectiveModifiers(Stat.DEFENSE).isEmpty()) {
            parts.add("defense " + EnemyStatLabel.formula(king.stats(), Stat.DEFENSE));
        }
        List<WornShield> shields = king.chain().shields();
        for (int i = 0; i < Math.min(shields.size(), 3); i++) {
            parts.add(shields.get(i).shield().label());
        }
        return parts.isEmpty() ? "No protection" : InputDisplayNames.capitalise(String.join(" → ", parts));
    }
}
