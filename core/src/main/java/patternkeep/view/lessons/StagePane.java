package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import patternkeep.rules.behaviour.Brain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.lessons.Performance;
import patternkeep.view.art.Ink;
import patternkeep.view.art.PixelScreen;
import patternkeep.view.audio.SoundEffects;
import patternkeep.view.lens.Pane;
import patternkeep.view.scene.Vignette;
import patternkeep.view.ui.Shell;

/** The live scene of a page, as close up as lets everything that will happen stay in view. */
final class StagePane extends Pane implements Disposable {
    private static final double MARGIN_TILES = 1.5;

    private final Shell shell;
    private final Quest actors;
    private final Vignette vignette;
    private final Captions captions = new Captions(pen, theme);
    private TextureRegion picture = new TextureRegion();
    private int middle;
    private double reach;
    private double height;

    StagePane(Shell shell, Snapshot any) {
        super(shell);
        this.shell = shell;
        actors = Quest.rerunFrom(any);
        vignette = new Vignette(actors, shell.batch(), shell.sprites(), shell::settings);
        actors.events().subscribe(new SoundEffects(shell.speaker(), actors::player));
        actors.events().subscribe(captions);
    }

    void frame(List<Performance.Frame> film) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        height = 0;
        for (Performance.Frame frame : film) {
            actors.resume(frame.world());
            actors.world().items().forEach(item -> across.accept(item.x()));
            for (Creature creature : actors.world().roster().all()) {
                across.accept(creature.body().x());
                height = Math.max(height, creature.body().y() + creature.kind().height());
            }
        }
        middle = (int) Math.round((across.getMin() + across.getMax()) / 2);
        reach = Math.max(across.getMax() - middle, middle - across.getMin()) + MARGIN_TILES;
    }

    void cutTo(Snapshot world) {
        enter(world);
        vignette.cut();
        captions.clear();
        render();
    }

    void show(Performance.Frame frame) {
        enter(frame.world());
        frame.events().forEach(actors.events()::announce);
    }

    /** A script may undo its way back to before the player was there. The stage then keeps what it has. */
    private void enter(Snapshot world) {
        if (Quest.rerunFrom(world).world().roster().player().isPresent()) {
            actors.resume(world);
            faceThePlayer();
        }
    }

    /** For the look of it, and on this copy alone: an enemy with no behaviour would stare at the wall. */
    private void faceThePlayer() {
        for (Creature creature : actors.world().roster().all()) {
            if (creature.kind() != Kind.PLAYER && Brain.of(creature).isEmpty()) {
                creature.fighter()
                        .legs()
                        .face(creature.body().x() > actors.player().body().x() ? -1 : 1);
            }
        }
    }

    void tick() {
        vignette.tick();
        captions.tick();
    }

    /** Draws into a buffer, so it cannot be called while the page is being drawn. */
    void render() {
        picture = vignette.draw(middle);
    }

    @Override
    protected void paint() {
        float ground = captions.depth();
        double fitting =
                Math.min(getWidth() / (2 * reach), (getHeight() - ground) / (height + 0.2)) / Vignette.PIXELS_A_TILE;
        int zoom = MathUtils.clamp(
                (int) fitting, 1, Math.max(1, Math.round(shell.screen().scale())));
        float floor = Math.round(getY() + ground);
        float centre = Math.round(getX() + getWidth() / 2);
        pen.fill(getX(), getY(), getWidth(), getHeight(), Ink.NIGHT);
        shell.batch().disableBlending();
        shell.batch()
                .draw(
                        picture,
                        centre - PixelScreen.WIDTH / 2f * zoom,
                        floor - Vignette.FLOOR * zoom,
                        PixelScreen.WIDTH * zoom,
                        PixelScreen.HEIGHT * zoom);
        shell.batch().enableBlending();
        float tile = Vignette.PIXELS_A_TILE * zoom;
        captions.paint(
                actors.world(),
                new Vector2(centre - middle * tile, floor),
                tile,
                new Rectangle(getX(), getY(), getWidth(), getHeight()));
    }

    @Override
    public void dispose() {
        vignette.dispose();
    }
}
