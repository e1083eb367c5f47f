package patternkeep.view.scene.scenery;

import static patternkeep.view.scene.drawing.SpriteDrawer.toPixels;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import java.util.List;
import patternkeep.rules.creatures.CachedCreaturesByKind;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.locks.BossFight;
import patternkeep.rules.locks.Gate;
import patternkeep.rules.locks.KillToUnlockTarget;
import patternkeep.rules.locks.LockCondition;
import patternkeep.rules.world.Item;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws each gate, with an icon and a faint chain for each thing that keeps it shut. */
public final class GateRenderer {
    private static final double OPENING_TICKS = 22;
    private static final double SHUTTING_TICKS = 7;

    /** The tips of an open gate still show. */
    private static final int OPEN_TIP_PIXELS = 8;

    private static final double PLATE_GAP_TILES = 0.8;
    private static final double MAX_CHAIN_TILES = 40;

    private final SpriteDrawer drawer;

    private final CachedCreaturesByKind kings = new CachedCreaturesByKind(kind -> kind == CreatureKind.KING);

    // Reused for each gate.
    private final Array<LockCondition> conditions = new Array<>();
    private final Rectangle doorway = new Rectangle();
    private final Rectangle part = new Rectangle();

    public GateRenderer(SpriteDrawer drawer) {
        this.drawer = drawer;
    }

    /** From 0, shut, to 1. {@code time} is in ticks. */
    private static double openness(Gate gate, double time) {
        double ticks = gate.isShut() ? SHUTTING_TICKS : OPENING_TICKS;
        double moved = gate.hasMoved() ? MathUtils.clamp((time - gate.movedAt()) / ticks, 0, 1) : 0;
        return gate.plan().trap() ? 1 - moved : moved;
    }

    public void draw(World world, double time) {
        List<Gate> gates = world.locks().gates();
        for (int i = 0; i < gates.size(); i++) {
            draw(gates.get(i), world.locks().conditions(), time);
        }
        List<Creature> kingsInLevel = kings.creaturesIn(world.roster());
        for (int i = 0; i < kingsInLevel.size(); i++) {
            drawWardChains(kingsInLevel.get(i), world.locks().conditions());
        }
    }

    private void draw(Gate gate, List<LockCondition> all, double time) {
        Gate.Plan plan = gate.plan();
        double x = plan.column() + plan.width() / 2.0;
        double y = plan.row() + plan.height() / 2.0;
        boolean seen = drawer.isVisible(x, y, Math.max(plan.width(), plan.height()));
        conditions.clear();
        if (!gate.hasMoved() && !plan.trap()) {
            // Unfinished ones come first, because there may be no space for all the icons.
            addConditions(all, plan.lock(), false);
            addConditions(all, plan.lock(), true);
        }
        for (LockCondition condition : conditions) {
            // Chains to guards are drawn only when the gate is in view, because there can be many guards.
            if (seen || !iconOf(condition).equals("mini-skull")) {
                drawChain(condition, x, y, Colours.MIST);
            }
        }
        if (seen) {
            drawBars(plan, openness(gate, time));
            drawPlates(plan, x, y);
        }
    }

    private void addConditions(List<LockCondition> all, String lock, boolean done) {
        for (int i = 0; i < all.size(); i++) {
            LockCondition condition = all.get(i);
            if (condition.assignment().lock().equals(lock) && !condition.isWaiting() && condition.isDone() == done) {
                conditions.add(condition);
            }
        }
    }

    /** Like a gate, the king's ward stays until the tasks of its phase are done. */
    private void drawWardChains(Creature king, List<LockCondition> all) {
        BossFight bossFight = BossFight.MAPPER.get(king);
        for (int i = 0; i < all.size() && bossFight.isWarded() && king.alive(); i++) {
            if (all.get(i).assignment().phase() == bossFight.phase().number()) {
                drawChain(all.get(i), king.x(), king.body().middleY(), Colours.GOLD);
            }
        }
    }

    private void drawChain(LockCondition condition, double x, double y, Color colour) {
        double dx = condition.target().x() - x;
        double dy = condition.target().y() + (condition.target() instanceof Item ? 0.75 : 0) - y;
        double length = Math.hypot(dx, dy);
        boolean ringing = condition.isDone() && iconOf(condition).equals("mini-bell");
        if (length > MAX_CHAIN_TILES || (condition.isDone() && !ringing)) {
            return;
        }

        Color linkColour = ringing ? Colours.GOLD : colour;
        for (double distance = 0; distance < length; distance += 0.4) {
            double along = distance / length;
            double linkY = y + dy * along - Math.sin(along * Math.PI) * Math.min(0.6, Math.abs(dx) / 12);
            if (drawer.isVisible(x + dx * along, linkY, 0)) {
                drawer.drawDot(x + dx * along, linkY, 2, ringing ? 2 : 1, linkColour, ringing ? 0.9f : 0.5f);
            }
        }
        drawer.clearTint();
    }

    /** A gate that is wider than tall is a hatch, and slides to the side. */
    private void drawBars(Gate.Plan plan, double openness) {
        doorway.set(toPixels(plan.column()), toPixels(plan.row()), toPixels(plan.width()), toPixels(plan.height()));
        float left = doorway.x;
        float bottom = doorway.y;
        if (plan.width() > plan.height()) {
            left -= Math.round(openness * (doorway.width - OPEN_TIP_PIXELS / 2.0));
        } else {
            bottom += Math.round(openness * (doorway.height - OPEN_TIP_PIXELS - 4));
            drawer.drawTiled("gate-teeth", part.set(left, bottom, doorway.width, SpriteDrawer.TILE_PIXELS), doorway);
            bottom += SpriteDrawer.TILE_PIXELS;
        }
        drawer.drawTiled("gate-bars", part.set(left, bottom, doorway.width, doorway.height), doorway);
        int thickness = drawer.sprites().firstFrame("gate-lintel").getRegionHeight();
        drawer.drawTiled(
                "gate-lintel",
                part.set(left, doorway.y + doorway.height - thickness, doorway.width, thickness),
                doorway);
    }

    /** A plate shows a tick when its task is done. */
    private void drawPlates(Gate.Plan plan, double x, double y) {
        boolean hatch = plan.width() > plan.height();
        int room = Math.max(1, (int) ((Math.max(plan.width(), plan.height()) - 0.5) / PLATE_GAP_TILES));
        int shown = Math.min(conditions.size, room);
        for (int i = 0; i < shown; i++) {
            double offset = (i - (shown - 1) / 2.0) * PLATE_GAP_TILES;
            double plateX = hatch ? x + offset : x;
            double plateY = hatch ? y : y - offset;
            drawer.drawCentred("gate-plate", 0, plateX, plateY);
            String icon = conditions.get(i).isDone() ? "mini-tick" : iconOf(conditions.get(i));
            drawer.drawCentred(icon, 0, plateX, plateY);
        }
    }

    private static String iconOf(LockCondition condition) {
        if (condition.target() instanceof KillToUnlockTarget target) {
            return target.creature().kind() == CreatureKind.BELL ? "mini-bell" : "mini-skull";
        }
        return "mini-key";
    }
}
