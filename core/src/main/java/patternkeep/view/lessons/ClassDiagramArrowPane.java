package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Arrow;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Box;
import patternkeep.learn.lessons.model.ClassDiagramActivity.Relation;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Draws the arrows of a class diagram and their legend. The boxes are buttons on top of this pane. */
final class ClassDiagramArrowPane extends LensPane {
    private static final List<Float> LABEL_POSITIONS = List.of(0.5f, 0.35f, 0.65f, 0.2f, 0.8f);
    private static final List<Float> LABEL_LIFTS = List.of(0.75f, -0.75f, 2f, 3.2f, 4.4f);

    private final GameServices services;
    private final List<Arrow> arrows;
    private final Map<Box, FocusableWidget> buttons;

    ClassDiagramArrowPane(GameServices services, List<Arrow> arrows, Map<Box, FocusableWidget> buttons) {
        super(services);
        this.services = services;
        this.arrows = arrows;
        this.buttons = buttons;
    }

    static String describe(Arrow arrow) {
        return verb(arrow.relation()) + " " + arrow.to().name();
    }

    private static String verb(Relation relation) {
        return switch (relation) {
            case EXTENDS -> "is a kind of";
            case HOLDS -> "keeps in a field";
            case USES -> "takes or returns";
            case CREATES -> "makes";
        };
    }

    @Override
    protected void paint() {
        Rectangle area = new Rectangle(getX(), getY(), getWidth(), getHeight());
        painter.drawPlate(area, Colours.DUSK, Colours.SLATE, 1);
        List<DiagramArrowPath> routes =
                arrows.stream().map(arrow -> routeOf(arrow, area)).toList();
        for (int i = 0; i < arrows.size(); i++) {
            paintArrow(routes.get(i).points(), arrows.get(i).relation());
        }
        List<Rectangle> taken = new ArrayList<>(
                buttons.keySet().stream().map(box -> boundsOf(box, 0)).toList());
        for (int i = 0; i < arrows.size(); i++) {
            paintLabel(arrows.get(i).label(), routes.get(i), routes, taken);
        }
        float x = getX() + theme.em(1);
        float y = getY() + theme.em(1);
        Set<Relation> used = new TreeSet<>(arrows.stream().map(Arrow::relation).toList());
        for (Relation relation : used) {
            paintArrow(List.of(new Vector2(x, y), new Vector2(x + theme.em(2.4f), y)), relation);
            x = painter.drawText(verb(relation), Fonts.Style.SMALL, x + theme.em(2.8f), y, Colours.MIST)
                    + theme.em(1.6f);
        }
    }

    private DiagramArrowPath routeOf(Arrow arrow, Rectangle area) {
        List<Arrow> parallel = arrows.stream()
                .filter(other -> Set.of(arrow.from(), arrow.to()).equals(Set.of(other.from(), other.to())))
                .toList();
        float sideOffset = (parallel.indexOf(arrow) - (parallel.size() - 1) / 2f)
                * theme.em(1.9f)
                * (arrow.from().equals(parallel.get(0).from()) ? 1 : -1);
        List<Rectangle> others = buttons.keySet().stream()
                .filter(box -> !box.equals(arrow.from()) && !box.equals(arrow.to()))
                .map(box -> boundsOf(box, theme.gap(10)))
                .toList();
        return DiagramArrowPath.between(boundsOf(arrow.from(), 0), boundsOf(arrow.to(), 1), others, sideOffset, area);
    }

    private Rectangle boundsOf(Box box, float margin) {
        FocusableWidget button = Objects.requireNonNull(buttons.get(box));
        // Stage coordinates would be wrong here: Scene2D moves the parent groups while it draws them.
        Vector2 corner = button.localToAscendantCoordinates(getParent(), new Vector2(getX(), getY()));
        corner.sub(margin, margin);
        return new Rectangle(corner.x, corner.y, button.getWidth() + 2 * margin, button.getHeight() + 2 * margin);
    }

    private void paintArrow(List<Vector2> points, Relation relation) {
        Color colour = relation == Relation.HOLDS || relation == Relation.CREATES ? Colours.AMBER : Colours.MIST;
        boolean dashed = relation == Relation.USES || relation == Relation.CREATES;
        boolean hollow = relation == Relation.EXTENDS;
        Vector2 tip = points.get(points.size() - 1);
        Vector2 back = points.get(points.size() - 2).cpy().sub(tip).setLength(theme.em(hollow ? 0.95f : 0.7f));
        Vector2 left = tip.cpy().add(back.cpy().rotateDeg(28));
        Vector2 right = tip.cpy().add(back.cpy().rotateDeg(-28));
        for (int i = 1; i < points.size(); i++) {
            // The arrowhead for inheritance is hollow, so the line stops before it.
            Vector2 end = hollow && i == points.size() - 1 ? left.cpy().lerp(right, 0.5f) : points.get(i);
            paintLine(points.get(i - 1), end, colour, dashed);
        }
        paintLine(tip, left, colour, false);
        paintLine(tip, right, colour, false);
        if (hollow) {
            paintLine(left, right, colour, false);
        }
    }

    private void paintLine(Vector2 from, Vector2 to, Color colour, boolean dashed) {
        Vector2 direction = to.cpy().sub(from);
        float dash = dashed ? painter.strokeWidth() * 3 : direction.len();
        float half = painter.strokeWidth() / 2f;
        TextureRegion pixel = services.sprites().firstFrame("pixel");
        services.batch().setColor(colour);
        for (float done = 0; done < direction.len(); done += dash * 1.8f) {
            Vector2 at = from.cpy().lerp(to, done / direction.len());
            float length = Math.min(dash, direction.len() - done);
            services.batch().draw(pixel, at.x, at.y - half, 0, half, length, 2 * half, 1, 1, direction.angleDeg());
        }
        services.batch().setColor(Color.WHITE);
    }

    /** Puts the label near the middle of its arrow, and away from other arrows. */
    private void paintLabel(String label, DiagramArrowPath route, List<DiagramArrowPath> all, List<Rectangle> taken) {
        if (label.isEmpty()) {
            return;
        }
        Rectangle size =
                new Rectangle(0, 0, painter.textWidth(label, Fonts.Style.MONO) + theme.em(0.3f), theme.em(1.05f));
        boolean horizontal = Math.abs(route.pointAlong(0).y - route.pointAlong(1).y) < theme.em(1.5f);
        Vector2 middle = route.pointAlong(0.5f);
        Rectangle box = new Rectangle(size).setCenter(middle);
        float lowestCost = Float.MAX_VALUE;
        for (float lift : horizontal ? LABEL_LIFTS : List.of(0f)) {
            for (float share : LABEL_POSITIONS) {
                Rectangle spot =
                        new Rectangle(size).setCenter(route.pointAlong(share).add(0, theme.em(lift)));
                long crossings = all.stream()
                        .filter(other -> !other.equals(route) && other.crosses(spot))
                        .count();
                float cost = spot.getCenter(new Vector2()).dst(middle) + theme.em(6) * crossings;
                if (cost < lowestCost && taken.stream().noneMatch(spot::overlaps)) {
                    lowestCost = cost;
                    box = spot;
                }
            }
        }
        taken.add(box);
        painter.fill(box.x, box.y, box.width, box.height, Colours.DUSK);
        painter.drawCentredText(label, Fonts.Style.MONO, box.x + box.width / 2, box.y + box.height / 2, Colours.AMBER);
    }
}
