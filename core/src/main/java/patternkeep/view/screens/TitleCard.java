package patternkeep.view.screens;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.tools.levels.Level;
import patternkeep.tools.levels.Levels;
import patternkeep.view.art.Ink;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Theme;

/** The level's number and name, over its first seconds. It takes no input and stops nothing. */
final class TitleCard {
    private static final float SECONDS = 3;
    private static final float SECONDS_TO_FADE = 0.5f;

    private final Theme theme;
    private final String above;
    private final String title;
    private float secondsLeft = SECONDS;

    TitleCard(Theme theme, String above, String title) {
        this.theme = theme;
        this.above = above;
        this.title = title;
    }

    /** Empty for a player's own map. */
    static String numberOf(Level level) {
        return Levels.numberOf(level)
                .map(number -> "Level " + number + " of " + Levels.COUNT)
                .orElse("");
    }

    void update(float seconds) {
        // The first frame's time includes the loading of the level.
        secondsLeft -= Math.min(seconds, 0.1f);
    }

    /** It asks for no room, and hangs from the top of what it is given. */
    Table built() {
        Table holder = new Table() {
            @Override
            public void act(float seconds) {
                getColor().a = MathUtils.clamp(Math.min(secondsLeft, SECONDS - secondsLeft) / SECONDS_TO_FADE, 0, 1);
                setVisible(getColor().a > 0);
            }
        };
        Table card = new Table().pad(theme.gap(8), theme.em(1.6f), theme.gap(10), theme.em(1.6f));
        card.setBackground(theme.plate(Ink.faded(Ink.NIGHT, 0.8f), Ink.faded(Ink.GOLD, 0.5f), 1));
        boolean roomy = theme.fits(0, 24);
        if (!above.isEmpty()) {
            card.add(theme.label(above, Fonts.Style.SMALL, Ink.MIST)).row();
        }
        Label name = theme.label(title, roomy ? Fonts.Style.HEADING : Fonts.Style.BOLD, Ink.GOLD);
        name.setEllipsis(true);
        card.add(name).minWidth(0).maxWidth(theme.atMost(40) - theme.em(4));
        holder.top().add(card).padTop(roomy ? theme.gap(24) : 0);
        holder.setTouchable(Touchable.disabled);
        return holder;
    }
}
