package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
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
            add(shieldsRow(player.chain().shields(), hitCount)).row();
        }
        if (player.stats().attack() < player.stats().baseAttack()) {
            Table curse = rowWithIcon("icon-curse");
            curse.add(theme.liveLabel(
                    player.stats()::attack,
                    () -> "Cursed: attack " + EnemyStatLabel.formula(player.stats(), Stat.ATTACK),
                    Fonts.Style.SMALL,
                    Colours.MOSS));
            add(curse).row();
        }
        if (player.chain().powerPlayTicks() > 0) {
            Table power = rowWithIcon("icon-powerplay");
            power.add(theme.liveLabel(
                    () -> powerPlaySeconds(player),
                    () -> "Hits cost 1 for " + powerPlaySeconds(player) + " s",
                    Fonts.Style.SMALL,
                    Colours.GOLD));
            add(power);
        }
    }

    private static int powerPlaySeconds(Creature player) {
        return (player.chain().powerPlayTicks() + TickRate.PER_SECOND - 1) / TickRate.PER_SECOND;
    }

    private Table rowWithIcon(String icon) {
        Table line = new Table();
        line.defaults().spaceRight(theme.em(0.35f));
        line.add(theme.icon(icon));
        return line;
    }

    private Table healthRow(Creature player) {
        Table line = rowWithIcon("icon-heart");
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
        text.add(theme.liveLabel(() -> CAPITALS.of(fighter.stance().name()), Fonts.Style.SMALL, Colours.CHALK))
                .left()
                .width(theme.em(3.9f))
                .row();
        text.add(theme.liveLabel(() -> staminaText(stamina), Fonts.Style.SMALL, Colours.GOLD))
                .left();
        Table line = new Table();
        line.defaults().spaceRight(theme.em(0.35f));
        line.add(theme.icon(() -> ICONS.of(fighter.stance().name())));
        line.add(text);
        line.add(meters);
        return line;
    }

    private static String staminaText(Stamina stamina) {
        if (stamina.isStrong()) {
            return "Strong!";
        }
        return stamina.fatigue() > Stamina.STRONG_FATIGUE ? "Tired" : " ";
    }

    private void addMeter(Table meters, String name, IntSupplier value, Color colour) {
        meters.add(theme.label(name, Fonts.Style.SMALL, Colours.MIST)).left().padRight(theme.em(0.3f));
        MeterBar pips = new MeterBar(theme, () -> (double) value.getAsInt() / Stamina.MAX, Stamina.MAX, colour);
        meters.add(pips).size(theme.gap(90), theme.em(0.55f)).row();
    }

    /** In the order in which a hit meets them, each with what it absorbed of the last hit. */
    private Table shieldsRow(List<WornShield> shields, LongSupplier hitCount) {
        Table links = new Table();
        links.defaults().left().spaceRight(theme.em(0.3f));
        int room = theme.fits(44, 0) ? MAX_SHIELDS_SHOWN : 2;
        for (int place = 0; place < Math.min(shields.size(), room); place++) {
            WornShield worn = shields.get(place);
            ShieldAppearance look = ShieldAppearance.of(worn.shield());

            String more = place == room - 1 && shields.size() > room ? "  +" + (shields.size() - room) : "";
            links.add(theme.label(Integer.toString(place + 1), Fonts.Style.SMALL, Colours.MIST));
            links.add(theme.icon(look.icon()));
            links.add(theme.liveLabel(
                            hitCount,
                            () -> worn.shield().label() + absorbedText(worn) + more,
                            Fonts.Style.SMALL,
                            look.colour()))
                    .row();
        }
        Table line = rowWithIcon("icon-shield");
        line.add(links);
        return line;
    }

    private static String absorbedText(WornShield worn) {
        return worn.lastAbsorbed() > 0 ? " (−" + worn.lastAbsorbed() + ")" : "";
    }
}
