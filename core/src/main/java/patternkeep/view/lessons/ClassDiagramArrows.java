package patternkeep.view.lessons;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import patternkeep.learn.lessons.model.ClassDiagram;
import patternkeep.view.art.Colours;
import patternkeep.view.lens.panes.LensPane;
import patternkeep.view.ui.FocusableWidget;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.GameServices;

/** Draws the arrows of a class diagram and their legend. The boxes are buttons on top of this pane. */
final class ClassDiagramArrows extends LensPane {
    private static final List<Float> LABEL_POSITIONS = List.of(0.5f, 0.35f, 0.65f, 0.2f, 0.8f);

    private final GameServices services;
    private final List<ClassDiagram.Arrow> links;
    private final Map<ClassDiagram.Box, FocusableWidget> controls;

    ClassDiagramArrows(
            GameServices services, List<ClassDiagram.Arrow> links, Map<ClassDiagram.Box, FocusableWidget> controls) {
        super(services);
        this.services = services;
        this.links = links;
        this.controls = controls;
    }

    static String describe(ClassDiagram.Arrow link) {
        return verb(link.relation()) + " " + link.to().name();
    }

    private static String verb(ClassDiagram.Relation bond) {
        return switch (bond) {
            case EXTENDS -> "is a kind of";
            case HOLDS -> "keeps in a field";
            case USES -> "takes or returns";
            case CREATES -> "makes";
        };
    }

    private static Color colourOf(ClassDiagram.Relation bond) {
        return bond == ClassDiagram.Relation.HOLDS || bond == ClassDiagram.Relation.CREATES
                ? Colours.AMBER
                : Colours.MIST;
    }

    @Override
    protected void paint() {
        Rectangle area = new Rectangle(getX(), getY(), getWidth(), getHeight());
        painter.drawPlate(area, Colours.DUSK, Colours.SLATE, 1);
        List<DiagramArrowPath> routes =
                links.stream().map(link -> routeOf(link, area)).toList();
        for (int i = 0; i < links.size(); i++) {
            paintArrow(routes.get(i).points(), links.get(i).relation());
        }
        List<Rectangle> taken = new ArrayList<>(
                controls.keySet().stream().map(box -> boundsOf(box, 0)).toList());
        for (int i = 0; i < links.size(); i++) {
            paintLabel(links.get(i).label(), routes.get(i), routes, taken);
        }
        float x = getX() + theme.em(1);
        float y = getY() + theme.em(1);
        for (ClassDiagram.Relation bond : links.stream()
                .map(ClassDiagram.Arrow::relation)
                .distinct()
                .sorted()
                .toList()) {
            paintArrow(List.of(new Vector2(x, y), new Vector2(x + theme.em(2.4f), y)), bond);
            x = painter.drawText(verb(bond), Fonts.Style.SMALL, x + theme.em(2.8f), y, Colours.MIST) + theme.em(1.6f);
        }
    }

    private DiagramArrowPath routeOf(ClassDiagram.Arrow link, Rectangle area) {
        List<ClassDiagram.Arrow> parallel = links.stream()
                .filter(other -> Set.of(link.from(), link.to()).equals(Set.of(other.from(), other.to())))
                .toList();
        float sideOffset = (parallel.indexOf(link) - (parallel.size() - 1) / 2f)
                * theme.em(1.9f)
                * (link.from().equals(parallel.get(0).from()) ? 1 : -1);
        List<Rectangle> others = controls.keySet().stream()
                .filter(box -> !box.equals(link.from()) && !box.equals(link.to()))
                .map(box -> boundsOf(box, theme.gap(10)))
                .toList();
        return DiagramArrowPath.between(boundsOf(link.from(), 0), boundsOf(link.to(), 1), others, sideOffset, area);
    }

    private Rectangle boundsOf(ClassDiagram.Box box, float margin) {
        FocusableWidget control = Objects.requireNonNull(controls.get(box));
        // Stage coordinates would be wrong here: Scene2D moves the parent groups while it draws them.
        Vector2 corner = control.localToAscendantCoordinates(getParent(), new Vector2(getX(), getY()));
        return new Rectangle(
                corner.x - margin,
                corner.y - margin,
                control.getWidth() + 2 * margin,
                control.getHeight() + 2 * margin);
    }

    private void paintArrow(List<Vector2> points, ClassDiagram.Relation bond) {
        Vector2 tip = points.get(points.size() - 1);
        Vector2 back = points.get(points.size() - 2)
                .cpy()
                .sub(tip)
                .setLength(theme.em(bond == ClassDiagram.Relation.EXTENDS ? 0.95f : 0.7f));
        Vector2 left = tip.cpy().add(back.cpy().rotateDeg(28));
        Vector2 right = tip.cpy().add(back.cpy().rotateDeg(-28));
        for (int i = 1; i < points.size(); i++) {
            // The arrowhead for inheritance is hollow, so the line stops before it.
            boolean hollow = i == points.size() - 1 && bond == ClassDiagram.Relation.EXTENDS;
            paintLine(
                    points.get(i - 1),
                    hollow ? left.cpy().lerp(right, 0.5f) : points.get(i),
                    colourOf(bond),
                    bond == ClassDiagram.Relation.USES || bond == ClassDiagram.Relation.CREATES);
        }
        paintLine(tip, left, colourOf(bond), false);
        paintLine(tip, right, colourOf(bond), false);
        if (bond == ClassDiagram.Relation.EXTENDS) {
            paintLine(left, right, colourOf(bond), false);
        }
    }

    private void paintLine(Vector2 from, Vector2 to, Color colour, boolean dashed) {
        Vector2 direction = to.cpy().sub(from);
        float dash = dashed ? painter.strokeWidth() * 3 : direction.len();
        float half = painter.strokeWidth() / 2f;
        services.batch().setColor(colour);
        for (float done = 0; done < direction.len(); done += dash * 1.8f) {
            Vector2 at = from.cpy().lerp(to, done / direction.len());
            services.batch()
                    .draw(
                            services.sprites().firstFrame("pixel"),
                            at.x,
                            at.y - half,
                            0,
                            half,
                            Math.min(dash, direction.len() - done),
                            2 * half,
                            1,
                            1,
                            direction.angleDeg());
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
        Rectangle box = (horizontal ? Stream.of(0.75f, -0.75f, 2f, 3.2f, 4.4f) : Stream.of(0f))
                .flatMap(lift -> LABEL_POSITIONS.stream()
                        .map(share -> new Rectangle(size)
                                .setCenter(route.pointAlong(share).add(0, theme.em(lift)))))
                .filter(spot -> taken.stream().noneMatch(spot::overlaps))
                .min(Comparator.comparingDouble(spot ->
                        spot.getCenter(new Vector2()).dst(route.pointAlong(0.5f))
                                + theme.em(6)
                                        * all.stream()
                                                .filter(other -> !other.equals(route) && other.crosses(spot))
                                                .count()))
                .orElse(size.setCenter(route.pointAlong(0.5f)));
        taken.add(box);
        painter.fill(box.x, box.y, box.width, box.height, Colours.DUSK);
        painter.drawCentredText(label, Fonts.Style.MONO, box.x + box.width / 2, box.y + box.height / 2, Colours.AMBER);
    }
}
