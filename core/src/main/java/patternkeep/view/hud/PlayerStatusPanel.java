package patternkeep.view.hud;

import static patternkeep.view.ui.Fonts.Style.SMALL;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import patternkeep.rules.TickRate;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.WornShield;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.stances.Stamina;
import patternkeep.rules.stats.Stat;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FunctionCache;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.scene.creatures.ShieldAppearance;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.MeterBar;
import patternkeep.view.ui.UiTheme;

/** Shows the player's health, shields, stance, charge and fatigue. */
final class PlayerStatusPanel extends Table {
    private static final int MAX_SHIELDS_SHOWN = 4;

    private static final FunctionCache<String, String> CAPITALS = new FunctionCache<>(InputDisplayNames::capitalise);
    private static final FunctionCache<String, String> ICONS = FunctionCache.prefixing("icon-");

    private final UiTheme theme;

    /** {@code hitCount} changes with each hit on the player. */
    PlayerStatusPanel(UiTheme theme, Creature player, LongSupplier hitCount) {
        this.theme = theme;
        defaults().left();
        add(healthRow(player)).growX().row();
        add(stanceRow(player.fighter())).row();
        if (!player.chain().shields().isEmpty()) {
            addRow("icon-shield", shieldList(player.chain().shields(), hitCount));
        }
        if (player.stats().attack() < player.stats().baseAttack()) {
            Supplier<String> text = () -> "Cursed: attack " + EnemyStatLabel.formula(player.stats(), Stat.ATTACK);
            addRow("icon-curse", theme.liveLabel(player.stats()::attack, text, SMALL, Colours.MOSS));
        }
        if (player.chain().powerPlayTicks() > 0) {
            LongSupplier seconds =
                    () -> (player.chain().powerPlayTicks() + TickRate.PER_SECOND - 1) / TickRate.PER_SECOND;
            Supplier<String> text = () -> "Max. 1 damage: " + seconds.getAsLong() + " s";
            addRow("icon-powerplay", theme.liveLabel(seconds, text, SMALL, Colours.GOLD));
        }
    }

    private void addRow(String icon, Actor content) {
        add(rowOf(theme.icon(icon), content)).row();
    }

    private Table rowOf(Actor... cells) {
        Table line = new Table();
        line.defaults().spaceRight(theme.em(0.35f));
        line.add(cells);
        return line;
    }

    private Table healthRow(Creature player) {
        Table line = rowOf(theme.icon("icon-heart"));
        MeterBar bar = new MeterBar(
                theme, () -> (double) player.health() / player.chain().health().maxPoints(), 1, Colours.BLOOD);
        line.add(bar).growX().height(theme.em(0.7f));
        line.add(theme.numberLabel(player::health, Fonts.Style.BOLD, Colours.CHALK))
                .minWidth(theme.em(1.9f));
        return line;
    }

    private Table stanceRow(Fighter fighter) {
        Stamina stamina = fighter.stamina();
        Table meters = new Table();
        addMeter(meters, "Charge", stamina::charge, Colours.GOLD);
        addMeter(meters, "Fatigue", stamina::fatigue, Colours.SKY);
        Table text = new Table();
        text.add(theme.liveLabel(() -> CAPITALS.of(fighter.stance().name()), SMALL, Colours.CHALK))
                .left()
                .minWidth(theme.em(3.9f))
                .row();
        text.add(theme.liveLabel(() -> staminaText(stamina), SMALL, Colours.GOLD))
                .left();
        return rowOf(theme.icon(() -> ICONS.of(fighter.stance().name())), text, meters);
    }

    private static String staminaText(Stamina stamina) {
        if (stamina.isStrong()) {
            return "Strong!";
        }
        return stamina.fatigue() > Stamina.STRONG_FATIGUE ? "Tired" : " ";
    }

    private void addMeter(Table meters, String name, IntSupplier value, Color colour) {
        meters.add(theme.caption(name)).left().padRight(theme.em(0.3f));
        MeterBar pips = new MeterBar(theme, () -> (double) value.getAsInt() / Stamina.MAX, Stamina.MAX, colour);
        meters.add(pips).size(theme.gap(90), theme.em(0.55f)).row();
    }

    /** In the order in which a hit meets them, each with what it absorbed of the last hit. */
    private Table shieldList(List<WornShield> shields, LongSupplier hitCount) {
        Table links = new Table();
        links.defaults().left().spaceRight(theme.em(0.3f));
        int room = theme.fits(44, 0) ? MAX_SHIELDS_SHOWN : 2;
        for (int place = 0; place < Math.min(shields.size(), room); place++) {
            WornShield worn = shields.get(place);
            ShieldAppearance look = ShieldAppearance.of(worn.shield());

            String more = place == room - 1 && shields.size() > room ? "  +" + (shields.size() - room) : "";
            links.add(theme.caption(Integer.toString(place + 1)));
            links.add(theme.icon(look.icon()));
            Supplier<String> text = () -> worn.shield().label() + absorbedText(worn) + more;
            links.add(theme.liveLabel(hitCount, text, SMALL, look.colour())).row();
        }
        return links;
    }

    private static String absorbedText(WornShield worn) {
        return worn.lastAbsorbed() > 0 ? " (−" + worn.lastAbsorbed() + ")" : "";
    }
}
