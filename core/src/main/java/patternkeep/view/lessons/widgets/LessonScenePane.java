package patternkeep.view.lessons.widgets;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Disposable;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import patternkeep.learn.lessons.model.RecordedLessonScriptRun;
import patternkeep.rules.behaviour.EnemyBrain;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.audio.GameEventSounds;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.scene.LessonSceneRenderer;
import patternkeep.view.scene.drawing.SpriteDrawer;
import patternkeep.view.ui.GameServices;

/** Shows the animated scene of a lesson page, zoomed in as far as keeps the whole run in view. */
public final class LessonScenePane extends LensPane implements Disposable {
    private static final double MARGIN_TILES = 0.75;

    private final GameServices services;
    private final MapLevelRunner actors;
    private final LessonSceneRenderer renderer;
    private final LessonSceneLabelRenderer labels = new LessonSceneLabelRenderer(painter, theme);
    private TextureRegion picture = new TextureRegion();
    private int centreX;
    private double halfWidthTiles;
    private double heightTiles;

    LessonScenePane(GameServices services, Snapshot world) {
        super(services);
        this.services = services;
        actors = MapLevelRunner.rerunFrom(world);
        renderer = new LessonSceneRenderer(actors, services.batch(), services.sprites(), services::settings);
        actors.events().subscribe(new GameEventSounds(services.speaker(), actors::player));
        actors.events().subscribe(labels);
    }

    void fitTo(List<RecordedLessonScriptRun.Frame> frames) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        heightTiles = 0;
        for (RecordedLessonScriptRun.Frame frame : frames) {
            actors.resume(frame.world());
            actors.world().items().forEach(item -> across.accept(item.x()));
            for (Creature creature : actors.world().roster().all()) {
                across.accept(creature.x());
                heightTiles =
                        Math.max(heightTiles, creature.y() + creature.kind().height());
            }
        }
        centreX = (int) Math.round((across.getMin() + across.getMax()) / 2);
        halfWidthTiles = Math.max(across.getMax() - centreX, centreX - across.getMin()) + MARGIN_TILES;
    }

    void jumpTo(Snapshot world) {
        loadWorld(world);
        renderer.reset();
        labels.clear();
        render();
    }

    void show(RecordedLessonScriptRun.Frame frame) {
        loadWorld(frame.world());
        frame.events().forEach(actors.events()::announce);
    }

    /** A script may undo the spawning of the player. The scene then stays as it is. */
    private void loadWorld(Snapshot world) {
        if (MapLevelRunner.rerunFrom(world).world().roster().player().isPresent()) {
            actors.resume(world);
            faceThePlayer();
            labels.readLabels(actors.world());
        }
    }

    /** Changes only this copy of the world. An enemy with no behaviour would otherwise face away. */
    private void faceThePlayer() {
        for (Creature creature : actors.world().roster().all()) {
            if (creature.kind() != CreatureKind.PLAYER
                    && EnemyBrain.of(creature).isEmpty()) {
                int side = creature.x() > actors.player().x() ? -1 : 1;
                creature.fighter().locomotion().face(side);
            }
        }
    }

    void tick() {
        renderer.tick();
        labels.tick();
    }

    /** It draws into a buffer, so do not call it while the screen is being drawn. */
    void render() {
        picture = renderer.draw(centreX);
    }

    @Override
    protected void paint() {
        float ground = labels.heightBelowFloor();
        double fitting = Math.min(getWidth() / (2 * halfWidthTiles), (getHeight() - ground) / (heightTiles + 0.2))
                / SpriteDrawer.TILE_PIXELS;
        int zoom = MathUtils.clamp(
                (int) fitting, 1, Math.max(2, Math.round(services.pixelScaler().scale())));
        float floor = Math.round(getY() + ground);
        float centre = Math.round(getX() + getWidth() / 2);
        painter.fill(getX(), getY(), getWidth(), getHeight(), Colours.NIGHT);
        float left = centre - FrameToWindowScaler.WIDTH / 2f * zoom;
        float bottom = floor - LessonSceneRenderer.FLOOR_PIXELS * zoom;
        services.batch().disableBlending();
        services.batch()
                .draw(picture, left, bottom, FrameToWindowScaler.WIDTH * zoom, FrameToWindowScaler.HEIGHT * zoom);
        services.batch().enableBlending();
        float tile = SpriteDrawer.TILE_PIXELS * zoom;
        Rectangle pane = new Rectangle(getX(), getY(), getWidth(), getHeight());
        labels.paint(new Vector2(centre - centreX * tile, floor), tile, pane);
    }

    @Override
    public void dispose() {
        renderer.dispose();
    }
}
