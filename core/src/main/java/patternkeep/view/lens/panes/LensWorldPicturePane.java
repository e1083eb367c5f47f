package patternkeep.view.lens.panes;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import patternkeep.lens.events.LensEvent;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.creatures.CreatureRoster;
import patternkeep.rules.history.Snapshot;
import patternkeep.view.art.Colours;
import patternkeep.view.art.FrameToWindowScaler;
import patternkeep.view.input.InputDisplayNames;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Shows the frozen world, zoomed in on the creatures of an event. A click chooses any creature in view. */
public final class LensWorldPicturePane extends LensPane {
    private static final Rectangle PICTURE = new Rectangle(0, 0, FrameToWindowScaler.WIDTH, FrameToWindowScaler.HEIGHT);
    /** In the picture's pixels: about twelve tiles by five. */
    private static final Vector2 MIN_VIEW = new Vector2(190, 80);

    private final Batch batch;
    private final LensSnapshotTextureRenderer renderer;
    private final IntConsumer onPick;
    private List<Integer> involved = List.of();
    private int subject;

    public LensWorldPicturePane(GameServices services, LensSnapshotTextureRenderer renderer, IntConsumer onPick) {
        super(services);
        this.batch = services.batch();
        this.renderer = renderer;
        this.onPick = onPick;
    }

    /** Centres on the creature that the event happened to. */
    public void show(Snapshot snapshot, LensEvent event) {
        show(snapshot, event.creatures(), subjectOf(event));
    }

    public int subjectOf(LensEvent event) {
        return event.creatures().stream().reduce((earlier, later) -> later).orElseGet(renderer::playerId);
    }

    /** The chosen creature is always in view. The others are too, if they are near enough. */
    public void show(Snapshot snapshot, List<Integer> creatures, int chosen) {
        involved = creatures;
        subject = chosen;
        renderer.render(snapshot, chosen);
    }

    @Override
    protected void paint() {
        CreatureRoster roster = renderer.world().roster();
        Rectangle wanted = renderer.boxOf(roster.get(subject));
        involved.stream()
                .map(id -> renderer.boxOf(roster.get(id)))
                .filter(PICTURE::overlaps)
                .forEach(wanted::merge);
        float most = Math.min(
                getWidth() / Math.max(MIN_VIEW.x, wanted.width + 24),
                getHeight() / Math.max(MIN_VIEW.y, wanted.height + 30));
        int zoom = Math.max(1, (int) most);
        Vector2 centre = wanted.getCenter(new Vector2());
        Vector2 origin = new Vector2(
                getX() + offset(getWidth(), PICTURE.width * zoom, centre.x * zoom),
                getY() + offset(getHeight(), PICTURE.height * zoom, centre.y * zoom - theme.em(0.3f)));
        batch.setColor(Color.WHITE);
        batch.disableBlending();
        batch.draw(renderer.picture(), origin.x, origin.y, PICTURE.width * zoom, PICTURE.height * zoom);
        batch.enableBlending();
        Map<Creature, Rectangle> boxes = new LinkedHashMap<>();
        for (Creature creature : roster.all()) {
            Rectangle box = renderer.boxOf(creature);
            box.set(origin.x + box.x * zoom, origin.y + box.y * zoom, box.width * zoom, box.height * zoom);
            addClickTarget(box, () -> onPick.accept(creature.id()));
            boolean inView = box.overlaps(new Rectangle(getX(), getY(), getWidth(), getHeight()));
            if (creature.id() == subject || (inView && involved.contains(creature.id()))) {
                boxes.put(creature, box);
                paintCorners(box, colourOf(creature));
            }
        }
        List<Rectangle> taken = new ArrayList<>(boxes.values());
        boxes.forEach((creature, box) -> paintTag(creature, box, taken));
    }

    private Color colourOf(Creature creature) {
        return creature.id() == subject ? Colours.GOLD : Colours.CHALK;
    }

    /** Puts a point of the picture in the middle, as far as the picture's edges allow. */
    private static int offset(float room, float picture, float point) {
        return Math.round(
                picture <= room ? (room - picture) / 2 : MathUtils.clamp(room / 2 - point, room - picture, 0));
    }

    private void paintCorners(Rectangle box, Color colour) {
        int stroke = painter.strokeWidth();
        float arm = box.width / 5;
        for (int right = 0; right <= 1; right++) {
            for (int top = 0; top <= 1; top++) {
                painter.fill(
                        box.x + right * (box.width - arm), box.y + top * (box.height - stroke), arm, stroke, colour);
                painter.fill(
                        box.x + right * (box.width - stroke), box.y + top * (box.height - arm), stroke, arm, colour);
            }
        }
    }

    /** Draws the name tag under the feet, or over the head if another tag or creature is there. */
    private void paintTag(Creature creature, Rectangle box, List<Rectangle> taken) {
        String text = painter.truncate(nameOf(creature), Fonts.Style.SMALL, theme.em(7)) + "  " + creature.health();
        Rectangle tag =
                new Rectangle(0, 0, painter.textWidth(text, Fonts.Style.SMALL) + theme.em(0.7f), theme.em(1.1f));
        tag.setCenter(box.x + box.width / 2, box.y - tag.height * 0.65f);
        tag.x = MathUtils.clamp(tag.x, getX(), getRight() - tag.width);
        if (taken.stream().anyMatch(tag::overlaps)) {
            tag.y = box.y + box.height + tag.height * 0.15f;
        }
        tag.y = MathUtils.clamp(tag.y, getY(), getTop() - tag.height);
        taken.add(tag);
        painter.drawPlate(tag, Colours.withOpacity(Colours.NIGHT, 0.88f), Colours.SLATE, 1);
        painter.drawCentredText(
                text, Fonts.Style.SMALL, tag.x + tag.width / 2, tag.y + tag.height / 2, colourOf(creature));
    }

    /** The same name as in an event's description. A name that a user chose stays as it is. */
    public static String nameOf(Creature creature) {
        if (!creature.name().equals(creature.kind().id())) {
            return PanePainter.printable(creature.name());
        }
        return creature.kind() == CreatureKind.PLAYER ? "You" : InputDisplayNames.capitalise(creature.name());
    }
}
