package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.Kind;
import patternkeep.rules.creatures.Muster;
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
    private final Muster kings = new Muster(kind -> kind == Kind.KING);

    // Of the gate that is being drawn.
    private final Array<Keeper> keepers = new Array<>();
    private final Rectangle hole = new Rectangle();
    private final Rectangle part = new Rectangle();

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
        List<Gate> gates = world.locks().gates();
        for (int i = 0; i < gates.size(); i++) {
            draw(gates.get(i), world.locks().keepers(), time);
        }
        List<Creature> crowned = kings.in(world.roster());
        for (int i = 0; i < crowned.size(); i++) {
            drawWardChains(crowned.get(i), world.locks().keepers());
        }
    }

    private void draw(Gate gate, List<Keeper> all, double time) {
        Gate.Plan plan = gate.plan();
        double x = plan.column() + plan.width() / 2.0;
        double y = plan.row() + plan.height() / 2.0;
        boolean seen = sight.sees(x, y, Math.max(plan.width(), plan.height()));
        keepers.clear();
        if (!gate.hasMoved() && !plan.trap()) {
            // Those that are still wanted come first, in case there is no room for all their plates.
            addKeepers(all, plan.lock(), false);
            addKeepers(all, plan.lock(), true);
        }
        for (Keeper keeper : keepers) {
            // A room full of guards would be all chains, so theirs show only with the gate.
            if (seen || !emblemOf(keeper).equals("mini-skull")) {
                drawChain(keeper, x, y, Ink.MIST);
            }
        }
        if (seen) {
            drawBars(plan, openness(gate, time));
            drawPlates(plan, x, y);
        }
    }

    private void addKeepers(List<Keeper> all, String lock, boolean done) {
        for (int i = 0; i < all.size(); i++) {
            Keeper keeper = all.get(i);
            if (keeper.duty().lock().equals(lock) && !keeper.isWaiting() && keeper.isDone() == done) {
                keepers.add(keeper);
            }
        }
    }

    /** A ward is a gate of a kind: it waits for the keepers of its phase. */
    private void drawWardChains(Creature king, List<Keeper> all) {
        Reign reign = Reign.MAPPER.get(king);
        for (int i = 0; i < all.size() && reign.isWarded() && king.alive(); i++) {
            if (all.get(i).duty().phase() == reign.phase().number()) {
                drawChain(all.get(i), king.body().x(), king.body().middleY(), Ink.GOLD);
            }
        }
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
        hole.set(
                Brush.pixels(plan.column()),
                Brush.pixels(plan.row()),
                Brush.pixels(plan.width()),
                Brush.pixels(plan.height()));
        float left = hole.x;
        float bottom = hole.y;
        if (plan.width() > plan.height()) {
            left -= Math.round(openness * (hole.width - TIPS / 2.0));
        } else {
            bottom += Math.round(openness * (hole.height - TIPS - 4));
            brush.pave(brush.sprites().still("gate-teeth"), part.set(left, bottom, hole.width, Brush.TILE), hole);
            bottom += Brush.TILE;
        }
        brush.pave(brush.sprites().still("gate-bars"), part.set(left, bottom, hole.width, hole.height), hole);
        TextureRegion lintel = brush.sprites().still("gate-lintel");
        int thickness = lintel.getRegionHeight();
        brush.pave(lintel, part.set(left, hole.y + hole.height - thickness, hole.width, thickness), hole);
    }

    /** A plate is emptied when its keeper is done. */
    private void drawPlates(Gate.Plan plan, double x, double y) {
        boolean hatch = plan.width() > plan.height();
        int room = Math.max(1, (int) ((Math.max(plan.width(), plan.height()) - 0.5) / PLATE_GAP_TILES));
        int shown = Math.min(keepers.size, room);
        for (int i = 0; i < shown; i++) {
            double offset = (i - (shown - 1) / 2.0) * PLATE_GAP_TILES;
            double plateX = hatch ? x + offset : x;
            double plateY = hatch ? y : y - offset;
            brush.centre(brush.sprites().still("gate-plate"), plateX, plateY, 0);
            String emblem = keepers.get(i).isDone() ? "mini-tick" : emblemOf(keepers.get(i));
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
