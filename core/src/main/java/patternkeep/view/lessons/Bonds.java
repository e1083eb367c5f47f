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
import patternkeep.tools.lessons.ClassMap;
import patternkeep.view.art.Ink;
import patternkeep.view.lens.Pane;
import patternkeep.view.ui.Control;
import patternkeep.view.ui.Fonts;
import patternkeep.view.ui.Shell;

/** The arrows of a class diagram, and the key to them. The boxes are buttons that lie on top. */
final class Bonds extends Pane {
    private static final List<Float> LABEL_SPOTS = List.of(0.5f, 0.35f, 0.65f, 0.2f, 0.8f);

    private final Shell shell;
    private final List<ClassMap.Link> links;
    private final Map<ClassMap.Box, Control> controls;

    Bonds(Shell shell, List<ClassMap.Link> links, Map<ClassMap.Box, Control> controls) {
        super(shell);
        this.shell = shell;
        this.links = links;
        this.controls = controls;
    }

    static String inWords(ClassMap.Link link) {
        return verb(link.bond()) + " " + link.to().name();
    }

    private static String verb(ClassMap.Bond bond) {
        return switch (bond) {
            case IS -> "is a kind of";
            case HOLDS -> "keeps in a field";
            case USES -> "takes or returns";
            case MAKES -> "makes";
        };
    }

    private static Color colourOf(ClassMap.Bond bond) {
        return bond == ClassMap.Bond.HOLDS || bond == ClassMap.Bond.MAKES ? Ink.AMBER : Ink.MIST;
    }

    @Override
    protected void paint() {
        Rectangle room = new Rectangle(getX(), getY(), getWidth(), getHeight());
        pen.plate(room, Ink.DUSK, Ink.SLATE, 1);
        List<Route> routes = links.stream().map(link -> routeOf(link, room)).toList();
        for (int i = 0; i < links.size(); i++) {
            paintArrow(routes.get(i).points(), links.get(i).bond());
        }
        List<Rectangle> taken = new ArrayList<>(
                controls.keySet().stream().map(box -> boundsOf(box, 0)).toList());
        for (int i = 0; i < links.size(); i++) {
            paintLabel(links.get(i).label(), routes.get(i), routes, taken);
        }
        float x = getX() + theme.em(1);
        float y = getY() + theme.em(1);
        for (ClassMap.Bond bond :
                links.stream().map(ClassMap.Link::bond).distinct().sorted().toList()) {
            paintArrow(List.of(new Vector2(x, y), new Vector2(x + theme.em(2.4f), y)), bond);
            x = pen.write(verb(bond), Fonts.Style.SMALL, x + theme.em(2.8f), y, Ink.MIST) + theme.em(1.6f);
        }
    }

    private Route routeOf(ClassMap.Link link, Rectangle room) {
        List<ClassMap.Link> alike = links.stream()
                .filter(other -> Set.of(link.from(), link.to()).equals(Set.of(other.from(), other.to())))
                .toList();
        float aside = (alike.indexOf(link) - (alike.size() - 1) / 2f)
                * theme.em(1.9f)
                * (link.from().equals(alike.get(0).from()) ? 1 : -1);
        List<Rectangle> others = controls.keySet().stream()
                .filter(box -> !box.equals(link.from()) && !box.equals(link.to()))
                .map(box -> boundsOf(box, theme.gap(10)))
                .toList();
        return Route.between(boundsOf(link.from(), 0), boundsOf(link.to(), 1), others, aside, room);
    }

    private Rectangle boundsOf(ClassMap.Box box, float margin) {
        Control control = Objects.requireNonNull(controls.get(box));
        // Not from the stage: while a page is drawn, Scene2D moves the groups above this one about.
        Vector2 corner = control.localToAscendantCoordinates(getParent(), new Vector2(getX(), getY()));
        return new Rectangle(
                corner.x - margin,
                corner.y - margin,
                control.getWidth() + 2 * margin,
                control.getHeight() + 2 * margin);
    }

    private void paintArrow(List<Vector2> points, ClassMap.Bond bond) {
        Vector2 tip = points.get(points.size() - 1);
        Vector2 back = points.get(points.size() - 2)
                .cpy()
                .sub(tip)
                .setLength(theme.em(bond == ClassMap.Bond.IS ? 0.95f : 0.7f));
        Vector2 left = tip.cpy().add(back.cpy().rotateDeg(28));
        Vector2 right = tip.cpy().add(back.cpy().rotateDeg(-28));
        for (int i = 1; i < points.size(); i++) {
            // The head of "is a" is hollow, so the shaft stops at it.
            boolean hollow = i == points.size() - 1 && bond == ClassMap.Bond.IS;
            paintLine(
                    points.get(i - 1),
                    hollow ? left.cpy().lerp(right, 0.5f) : points.get(i),
                    colourOf(bond),
                    bond == ClassMap.Bond.USES || bond == ClassMap.Bond.MAKES);
        }
        paintLine(tip, left, colourOf(bond), false);
        paintLine(tip, right, colourOf(bond), false);
        if (bond == ClassMap.Bond.IS) {
            paintLine(left, right, colourOf(bond), false);
        }
    }

    private void paintLine(Vector2 from, Vector2 to, Color colour, boolean dashed) {
        Vector2 way = to.cpy().sub(from);
        float dash = dashed ? pen.stroke() * 3 : way.len();
        float half = pen.stroke() / 2f;
        shell.batch().setColor(colour);
        for (float done = 0; done < way.len(); done += dash * 1.8f) {
            Vector2 at = from.cpy().lerp(to, done / way.len());
            shell.batch()
                    .draw(
                            shell.sprites().still("pixel"),
                            at.x,
                            at.y - half,
                            0,
                            half,
                            Math.min(dash, way.len() - done),
                            2 * half,
                            1,
                            1,
                            way.angleDeg());
        }
        shell.batch().setColor(Color.WHITE);
    }

    /** Near the middle of its arrow, and where no other arrow could claim it. */
    private void paintLabel(String label, Route route, List<Route> all, List<Rectangle> taken) {
        if (label.isEmpty()) {
            return;
        }
        Rectangle size = new Rectangle(0, 0, pen.width(label, Fonts.Style.MONO) + theme.em(0.3f), theme.em(1.05f));
        boolean level = Math.abs(route.along(0).y - route.along(1).y) < theme.em(1.5f);
        Rectangle box = (level ? Stream.of(0.75f, -0.75f, 2f, 3.2f, 4.4f) : Stream.of(0f))
                .flatMap(lift -> LABEL_SPOTS.stream()
                        .map(share ->
                                new Rectangle(size).setCenter(route.along(share).add(0, theme.em(lift)))))
                .filter(spot -> taken.stream().noneMatch(spot::overlaps))
                .min(Comparator.comparingDouble(spot ->
                        spot.getCenter(new Vector2()).dst(route.along(0.5f))
                                + theme.em(6)
                                        * all.stream()
                                                .filter(other -> !other.equals(route) && other.crosses(spot))
                                                .count()))
                .orElse(size.setCenter(route.along(0.5f)));
        taken.add(box);
        pen.fill(box.x, box.y, box.width, box.height, Ink.DUSK);
        pen.centre(label, Fonts.Style.MONO, box.x + box.width / 2, box.y + box.height / 2, Ink.AMBER);
    }
}
