package patternkeep.view.screens;

import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.scenes.scene2d.ui.Label;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import java.util.List;
import patternkeep.rules.upgrades.Totals;
import patternkeep.view.art.Ink;
import patternkeep.view.art.Sprites;
import patternkeep.view.lessons.MapPage;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** After the throne. */
final class EndingPage extends Sheet {
    private static final List<String> STORY = List.of(
            "The crown rolls down the steps and lies still. There was never anyone under it: only an order, given once and obeyed for three hundred years.",
            "One by one the watchers close their eyes. The banners let go of their dead. In the tower the clock strikes an hour that it has never reached before.",
            "You walk out through the gate. The keep was no curse, only small things, each doing one job and passing the rest on. You could build one yourself.");
    private static final String CREDITS =
            "Code, art, music and words: the Patternkeep project. Built with libGDX, Ashley and LWJGL, and set in Inter and JetBrains Mono. Thank you for playing.";

    private final TextureRegion picture = new TextureRegion(new Texture(Sprites.file("title.png")));
    private final Totals totals;
    private final long points;

    EndingPage(Shell shell, Totals totals, long points) {
        super(shell, "ending", 40);
        this.totals = totals;
        this.points = points;
        // Where the text scrolls, the story must be what is seen first.
        focus.prefer(theme.fits(40, 38) ? "Learn how" : "story 0");
        shell.log("ending " + totals);
    }

    @Override
    protected void build(Table page) {
        super.build(page);
        // The keep stands at the right of the picture.
        page.left().padLeft(theme.fits(60, 0) ? shell.screen().area().x + theme.gap(24) : theme.gap(12));
    }

    @Override
    String heading() {
        return "The keep is quiet";
    }

    @Override
    String aside() {
        return "The end";
    }

    @Override
    void fill(Table body) {
        for (String part : STORY) {
            say(body, "story " + STORY.indexOf(part), theme.paragraph(part, Fonts.Style.BODY, Ink.CHALK));
        }
        body.row().padTop(theme.gap(10));
        figures(
                body,
                List.of(
                        figure("Time", PlayTime.of(totals.steps())),
                        figure("Points", Long.toString(points)),
                        figure("Gems", Integer.toString(totals.gems())),
                        figure("Secrets", Integer.toString(totals.relics()))));
        String run = count(totals.levels(), "level", "levels") + " won in this run, with "
                + count(totals.retries(), "retry", "retries") + ".";
        say(body, "credits", theme.paragraph(run + "\n\n" + CREDITS, Fonts.Style.SMALL, Ink.MIST));
    }

    private static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }

    private void say(Table body, String id, Label text) {
        Table holder = new Table();
        holder.add(text).growX();
        body.add(passage(id, holder)).row();
    }

    @Override
    List<Control> buttons() {
        return List.of(
                Control.button(theme, "Learn how", () -> shell.pages().open(new MapPage(shell))),
                Control.button(theme, "Back to title", this::back));
    }

    @Override
    protected void back() {
        shell.pages().replaceAll(new TitlePage(shell));
    }

    @Override
    protected void drawBehind(boolean covered) {
        shell.speaker().loop("music-ending");
        shell.screen().show(picture, covered ? 0.5f : 1);
    }

    @Override
    public void dispose() {
        picture.getTexture().dispose();
    }
}
