package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import java.util.Comparator;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.Keeper;
import patternkeep.rules.locks.Reign;
import patternkeep.rules.locks.Warden;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws each portcullis with a plate for each keeper that it waits for, and a faint chain to that keeper. */
final class GateArt {
    private static final double OPENING_TICKS = 22;
    private static final double SHUTTING_TICKS = 7;

    /** The tips of an open gate still show. */
    private static final int TIPS = 8;

    private static final double PLATE_GAP_TILES = 0.8;
    private static final double LONGEST_CHAIN_TILES = 40;

    private final Brush brush;
    private final Sight sight;

    GateArt(Brush brush, Sight sight) {
        this.brush = brush;
        this.sight = sight;
    }

    /** From 0, shut, to 1. {@code time} is in ticks. */
    static double openness(Gate gate, double time) {
        double ticks = gate.isShut() ? SHUTTING_TICKS : OPENING_TICKS;
        double moved = gate.hasMoved() ? MathUtils.clamp((time - gate.movedAt()) / ticks, 0, 1) : 0;
        return gate.plan().trap() ? 1 - moved : moved;
    }

    void draw(World world, double time) {
        for (Gate gate : world.locks().gates()) {
            Gate.Plan plan = gate.plan();
            double x = plan.column() + plan.width() / 2.0;
            double y = plan.row() + plan.height() / 2.0;
            List<Keeper> keepers = gate.hasMoved() || plan.trap() ? List.of() : keepersOf(plan.lock(), world);
            boolean seen = sight.sees(x, y, Math.max(plan.width(), plan.height()));
            // A room full of guards would be all chains, so theirs show only with the gate.
            keepers.stream()
                    .filter(keeper -> seen || !emblemOf(keeper).equals("mini-skull"))
                    .forEach(keeper -> drawChain(keeper, x, y, Ink.MIST));
            if (seen) {
                drawBars(plan, openness(gate, time));
                drawPlates(plan, keepers, x, y);
            }
        }
        world.roster().all().forEach(creature -> drawWardChains(creature, world));
    }

    private static List<Keeper> keepersOf(String lock, World world) {
        return world.locks().keepers().stream()
                .filter(keeper -> keeper.duty().lock().equals(lock) && !keeper.isWaiting())
                .toList();
    }

    /** A ward is a gate of a kind: it waits for the keepers of its phase. */
    private void drawWardChains(Creature king, World world) {
        Reign.of(king)
                .filter(reign -> reign.isWarded() && king.alive())
                .ifPresent(reign -> world.locks().keepers().stream()
                        .filter(keeper -> keeper.duty().phase() == reign.phase().number())
                        .forEach(keeper ->
                                drawChain(keeper, king.body().x(), king.body().middleY(), Ink.GOLD)));
    }

    private void drawChain(Keeper keeper, double x, double y, Color colour) {
        double dx = keeper.charge().x() - x;
        double dy = keeper.charge().y() + (keeper.charge() instanceof Item ? 0.75 : 0) - y;
        double length = Math.hypot(dx, dy);
        boolean ringing = keeper.isDone() && emblemOf(keeper).equals("mini-bell");
        if (length > LONGEST_CHAIN_TILES || (keeper.isDone() && !ringing)) {
            return;
        }

        for (double out = 0; out < length; out += 0.4) {
            double along = out / length;
            double linkY = y + dy * along - Math.sin(along * Math.PI) * Math.min(0.6, Math.abs(dx) / 12);
            if (sight.sees(x + dx * along, linkY, 0)) {
                brush.bead(
                        x + dx * along, linkY, 2, ringing ? 2 : 1, ringing ? Ink.GOLD : colour, ringing ? 0.9f : 0.5f);
            }
        }
        brush.plain();
    }

    /** A gate that is wider than tall is a hatch, and slides to the side. */
    private void drawBars(Gate.Plan plan, double openness) {
        Rectangle hole = new Rectangle(
                Brush.pixels(plan.column()),
                Brush.pixels(plan.row()),
                Brush.pixels(plan.width()),
                Brush.pixels(plan.height()));
        Rectangle bars = new Rectangle(hole);
        if (plan.width() > plan.height()) {
            bars.x -= Math.round(openness * (hole.width - TIPS / 2.0));
        } else {
            bars.y += Math.round(openness * (hole.height - TIPS - 4));
            brush.pave(brush.sprites().still("gate-teeth"), new Rectangle(bars).setHeight(Brush.TILE), hole);
            bars.y += Brush.TILE;
        }
        brush.pave(brush.sprites().still("gate-bars"), bars, hole);
        TextureRegion lintel = brush.sprites().still("gate-lintel");
        Rectangle top = new Rectangle(hole).setHeight(lintel.getRegionHeight());
        top.y += hole.height - top.height;
        top.x = plan.width() > plan.height() ? bars.x : hole.x;
        brush.pave(lintel, top, hole);
    }

    /** Those that are still wanted come first, in case there is no room for all. A plate is emptied when it is done. */
    private void drawPlates(Gate.Plan plan, List<Keeper> keepers, double x, double y) {
        boolean hatch = plan.width() > plan.height();
        int room = Math.max(1, (int) ((Math.max(plan.width(), plan.height()) - 0.5) / PLATE_GAP_TILES));
        List<Keeper> shown = keepers.stream()
                .sorted(Comparator.comparing(Keeper::isDone))
                .limit(room)
                .toList();
        for (int i = 0; i < shown.size(); i++) {
            double offset = (i - (shown.size() - 1) / 2.0) * PLATE_GAP_TILES;
            double plateX = hatch ? x + offset : x;
            double plateY = hatch ? y : y - offset;
            brush.centre(brush.sprites().still("gate-plate"), plateX, plateY, 0);
            String emblem = shown.get(i).isDone() ? "mini-tick" : emblemOf(shown.get(i));
            brush.centre(brush.sprites().still(emblem), plateX, plateY, 0);
        }
    }

    private static String emblemOf(Keeper keeper) {
        if (keeper.charge() instanceof Warden warden) {
            return warden.creature().kind() == Kind.BELL ? "mini-bell" : "mini-skull";
        }
        return "mini-key";
    }
}
