package patternkeep.view.hud;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import patternkeep.rules.Ticks;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.damage.Shield;
import patternkeep.rules.stances.Fighter;
import patternkeep.rules.stances.Stamina;
import patternkeep.rules.stats.Stat;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Memo;
import patternkeep.view.input.InputNames;
import patternkeep.view.scene.ShieldLook;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Meter;
import patternkeep.view.ui.Theme;

/** Health with the shields in front of it, and the stance with its charge and fatigue. */
final class FighterPanel extends Table {
    private static final int MOST_SHIELDS_SHOWN = 4;

    private static final Memo<String, String> CAPITALS = new Memo<>(InputNames::capital);
    private static final Memo<String, String> ICONS = Memo.prefixing("icon-");

    private final Theme theme;

    /** {@code hits} changes with each hit on the player. */
    FighterPanel(Theme theme, Creature player, LongSupplier hits) {
        this.theme = theme;
        defaults().left();
        add(health(player)).growX().row();
        add(stance(player.fighter())).row();
        if (!player.chain().shields().isEmpty()) {
            add(shields(player.chain().shields(), hits)).row();
        }
        if (player.stats().attack() < player.stats().baseAttack()) {
            Table curse = line("icon-curse");
            curse.add(theme.live(
                    player.stats()::attack,
                    () -> "Cursed: attack " + StatTag.sum(player.stats(), Stat.ATTACK),
                    Fonts.Style.SMALL,
                    Ink.MOSS));
            add(curse).row();
        }
        if (player.chain().powerPlayTicks() > 0) {
            Table power = line("icon-powerplay");
            power.add(theme.live(
                    () -> powerPlaySeconds(player),
                    () -> "Hits cost 1 for " + powerPlaySeconds(player) + " s",
                    Fonts.Style.SMALL,
                    Ink.GOLD));
            add(power);
        }
    }

    private static int powerPlaySeconds(Creature player) {
        return (player.chain().powerPlayTicks() + Ticks.PER_SECOND - 1) / Ticks.PER_SECOND;
    }

    private Table line(String icon) {
        Table line = new Table();
        line.defaults().spaceRight(theme.em(0.35f));
        line.add(theme.icon(icon));
        return line;
    }

    private Table health(Creature player) {
        Table line = line("icon-heart");
        Meter bar = new Meter(
                theme, () -> (double) player.health() / player.chain().health().full(), 1, Ink.BLOOD);
        line.add(bar).growX().height(theme.em(0.7f));
        line.add(theme.number(player::health, Fonts.Style.BOLD, Ink.CHALK)).minWidth(theme.em(1.9f));
        return line;
    }

    private Table stance(Fighter fighter) {
        Stamina stamina = fighter.stamina();
        Table meters = new Table();
        meter(meters, "Charge", stamina::charge, Ink.GOLD);
        meter(meters, "Fatigue", stamina::fatigue, Ink.SKY);
        Table words = new Table();
        words.add(theme.live(() -> CAPITALS.of(fighter.stance().name()), Fonts.Style.SMALL, Ink.CHALK))
                .left()
                .width(theme.em(3.9f))
                .row();
        words.add(theme.live(() -> feeling(stamina), Fonts.Style.SMALL, Ink.GOLD))
                .left();
        Table line = new Table();
        line.defaults().spaceRight(theme.em(0.35f));
        line.add(theme.icon(() -> ICONS.of(fighter.stance().name())));
        line.add(words);
        line.add(meters);
        return line;
    }

    private static String feeling(Stamina stamina) {
        if (stamina.strong()) {
            return "Strong!";
        }
        return stamina.fatigue() > Stamina.STRONG_FATIGUE ? "Tired" : " ";
    }

    private void meter(Table meters, String name, IntSupplier value, Color colour) {
        meters.add(theme.label(name, Fonts.Style.SMALL, Ink.MIST)).left().padRight(theme.em(0.3f));
        Meter pips = new Meter(theme, () -> (double) value.getAsInt() / Stamina.MOST, Stamina.MOST, colour);
        meters.add(pips).size(theme.gap(90), theme.em(0.55f)).row();
    }

    /** From the top down in the order in which a hit meets them, each with what it kept of the last one. */
    private Table shields(List<Shield> shields, LongSupplier hits) {
        Table links = new Table();
        links.defaults().left().spaceRight(theme.em(0.3f));
        int room = theme.fits(44, 0) ? MOST_SHIELDS_SHOWN : 2;
        for (int place = 0; place < Math.min(shields.size(), room); place++) {
            Shield shield = shields.get(place);
            ShieldLook look = ShieldLook.of(shield);

            String more = place == room - 1 && shields.size() > room ? "  +" + (shields.size() - room) : "";
            links.add(theme.label(Integer.toString(place + 1), Fonts.Style.SMALL, Ink.MIST));
            links.add(theme.icon(look.emblem()));
            links.add(theme.live(hits, () -> shield.label() + kept(shield) + more, Fonts.Style.SMALL, look.colour()))
                    .row();
        }
        Table line = line("icon-shield");
        line.add(links);
        return line;
    }

    private static String kept(Shield shield) {
        return shield.lastKept() > 0 ? " (−" + shield.lastKept() + ")" : "";
    }
}
