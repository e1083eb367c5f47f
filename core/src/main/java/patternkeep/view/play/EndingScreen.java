package patternkeep.view.play;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.rules.upgrades.CampaignTotals;
import patternkeep.view.art.Colours;
import patternkeep.view.art.SpriteAtlas;
import patternkeep.view.common.PlayTimeFormat;
import patternkeep.view.common.WidePanelScreen;
import patternkeep.view.lessons.LessonListScreen;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shown after the last level: the end of the story, the totals and the credits. */
final class EndingScreen extends WidePanelScreen {
    private static final List<String> STORY = List.of(
            "The king's crown falls to the floor. There was no person under it. The castle's guards had followed one old command for three hundred years.",
            "Now the guards stop fighting. The sentries close their eyes. The clock in the tower starts to move again.",
            "You leave through the gate. Everything in the castle was made of small objects, and each object had one job. You can learn to write such objects.");
    private static final String CREDITS =
            "Code, art, music and words: the Patternkeep project. Built with libGDX, Ashley and LWJGL, with the fonts Inter and JetBrains Mono. Thank you for playing.";

    private final TextureRegion picture = new TextureRegion(new Texture(SpriteAtlas.artFile("title.png")));
    private final CampaignTotals totals;
    private final long points;

    EndingScreen(GameServices services, CampaignTotals totals, long points) {
        super(services, "ending", "You won the game", 40);
        this.totals = totals;
        this.points = points;
        // If the text scrolls, focus on the story, so that it is seen first.
        focus.prefer(theme.fits(40, 38) ? "Learn how" : "story 0");
        services.log("ending " + totals);
    }

    @Override
    protected void build(Table root) {
        super.build(root);
        // The text goes on the left, because the castle is on the right of the picture.
        root.left().padLeft(theme.fits(60, 0) ? services.pixelScaler().area().x + theme.gap(24) : theme.gap(12));
    }

    @Override
    protected String subtitle() {
        return "The end";
    }

    @Override
    protected void fill(Table body) {
        for (int i = 0; i < STORY.size(); i++) {
            addText(body, "story " + i, theme.paragraph(STORY.get(i), Fonts.Style.BODY, Colours.CHALK));
        }
        body.row().padTop(theme.gap(10));
        List<Table> figures = List.of(
                figure("Time", PlayTimeFormat.toSeconds(totals.steps())),
                figure("Points", Long.toString(points)),
                figure("Gems", Integer.toString(totals.gems())),
                figure("Secrets", Integer.toString(totals.relics())));
        addFigures(body, figures);
        String run = countWithNoun(totals.levels(), "level", "levels") + " won in this run, with "
                + countWithNoun(totals.retries(), "retry", "retries") + ".";
        addText(body, "credits", theme.wrappedCaption(run + "\n\n" + CREDITS));
    }

    private static String countWithNoun(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    @Override
    protected List<FocusableWidget> buttons() {
        return List.of(
                FocusableWidget.button(theme, "Learn how", () -> screens.open(new LessonListScreen(services))),
                FocusableWidget.button(theme, "Back to title", this::goBack));
    }

    @Override
    protected void goBack() {
        services.showTitle();
    }

    @Override
    protected void drawBackground(boolean covered) {
        services.speaker().keepMusicPlaying("music-ending");
        services.pixelScaler().draw(picture, covered ? 0.5f : 1);
    }

    @Override
    public void dispose() {
        picture.getTexture().dispose();
    }
}
