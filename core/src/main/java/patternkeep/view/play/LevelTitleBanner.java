package patternkeep.view.play;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import patternkeep.level.Level;
import patternkeep.level.LevelLoader;
import patternkeep.view.art.Colours;
import patternkeep.view.ui.UiTheme;

/** Shows the level's number and name for its first seconds. It takes no input and does not pause the game. */
final class LevelTitleBanner {
    private static final float SECONDS = 3;
    private static final float SECONDS_TO_FADE = 0.5f;

    private final UiTheme theme;
    private final String title;
    private String lineAbove;
    private float secondsLeft = SECONDS;

    LevelTitleBanner(UiTheme theme, Level level) {
        this.theme = theme;
        this.title = level.title();
        this.lineAbove = LevelLoader.builtInNumberOf(level)
                .map(number -> "Level " + number + " of " + LevelLoader.BUILT_IN_COUNT)
                .orElse("");
    }

    void setLineAbove(String text) {
        lineAbove = text;
    }

    void update(float seconds) {
        // The first frame's time includes the loading of the level.
        secondsLeft -= Math.min(seconds, 0.1f);
    }

    /** The banner stays at the top of the space that it is given. */
    Table build() {
        Table holder = new Table() {
            @Override
            public void act(float seconds) {
                getColor().a = MathUtils.clamp(Math.min(secondsLeft, SECONDS - secondsLeft) / SECONDS_TO_FADE, 0, 1);
                setVisible(getColor().a > 0);
            }
        };
        Table card = new Table().pad(theme.gap(8), theme.em(1.6f), theme.gap(10), theme.em(1.6f));
        card.setBackground(
                theme.background(Colours.withOpacity(Colours.NIGHT, 0.8f), Colours.withOpacity(Colours.GOLD, 0.5f), 1));
        if (!lineAbove.isEmpty()) {
            card.add(theme.caption(lineAbove)).row();
        }
        Label name = theme.label(title, theme.headingStyle(), Colours.GOLD);
        name.setEllipsis(true);
        card.add(name).minWidth(0).maxWidth(theme.clampedWidth(40) - theme.em(4));
        holder.top().add(card).padTop(theme.isTall() ? theme.gap(24) : 0);
        holder.setTouchable(Touchable.disabled);
        return holder;
    }
}
