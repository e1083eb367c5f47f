package patternkeep.view.scene.scenery;

import static patternkeep.view.scene.drawing.SpriteDrawer.toPixels;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import patternkeep.rules.machines.FlameVent;
import patternkeep.rules.machines.SawBlade;
import patternkeep.rules.physics.LiftPlatform;
import patternkeep.rules.physics.MachineMovementPath;
import patternkeep.rules.world.World;
import patternkeep.view.art.Colours;
import patternkeep.view.scene.drawing.LightMap;
import patternkeep.view.scene.drawing.SpriteDrawer;

/** Draws lifts, blades, their tracks, and vents. {@code time} is in ticks, and may have a fraction. */
public final class MachineRenderer {
    private static final int MAX_LIGHTS = 8;
    private static final int DECK_HEIGHT = 8;
    private static final int FLARE_TICKS = 4;
    private static final int LINKS_PER_TILE = 4;

    private final SpriteDrawer drawer;

    private final Rectangle deck = new Rectangle();

    public MachineRenderer(SpriteDrawer drawer) {
        this.drawer = drawer;
    }

    public void addLights(LightMap lights, World world) {
        int tick = world.ticks();
        List<FlameVent> vents = world.machines().vents();
        int last = lights.lightCount() + MAX_LIGHTS;
        for (int i = 0; i < vents.size() && lights.lightCount() < last; i++) {
            FlameVent vent = vents.get(i);
            if ((vent.burns(tick) || vent.smoulders(tick)) && sees(vent)) {
                // The light grows and fades slowly, so that a row of vents does not flash.
                float age = vent.ticksBurning(tick);
                float heat =
                        age < 0 ? 1 + age / FlameVent.SMOULDER_TICKS : Math.min(1, 3 - 3 * age / FlameVent.BURN_TICKS);
                lights.addLight(vent.x(), vent.y() + 1, 4.5, Colours.AMBER, 1.4f * heat);
            }
        }
    }

    public void draw(World world, double time) {
        List<LiftPlatform> lifts = world.machines().lifts();
        List<SawBlade> blades = world.machines().blades();
        List<FlameVent> vents = world.machines().vents();
        for (int i = 0; i < lifts.size(); i++) {
            drawTrack(lifts.get(i).track(), -0.5, Colours.STONE);
        }
        for (int i = 0; i < blades.size(); i++) {
            drawTrack(blades.get(i).track(), 0, Colours.BLOOD);
        }
        for (int i = 0; i < lifts.size(); i++) {
            drawLift(lifts.get(i), time);
        }
        for (int i = 0; i < vents.size(); i++) {
            drawVent(vents.get(i), world.ticks());
        }
        for (int i = 0; i < blades.size(); i++) {
            drawBlade(blades.get(i).track(), time, world.ticks());
        }
    }

    private void drawBlade(MachineMovementPath track, double time, int tick) {
        double x = track.x(time);
        double y = track.y(time);
        if (drawer.isVisible(x, y, 1)) {
            drawer.drawCentred("blade", tick / 2, x, y);
        }
    }

    private boolean sees(FlameVent vent) {
        return drawer.isVisible(vent.x(), vent.y() + 0.5, vent.height() + 1);
    }

    private void drawTrack(MachineMovementPath track, double drop, Color colour) {
        int links = Math.max(1, (int) (Math.hypot(track.spanX(), track.spanY()) * LINKS_PER_TILE));
        for (int link = 0; link <= links; link++) {
            double x = track.startX() + track.spanX() * link / links;
            double y = track.startY() + track.spanY() * link / links + drop;
            if (drawer.isVisible(x, y, 1)) {
                int half = link == 0 || link == links ? 2 : 1;
                drawSquare(x, y, half + 1, Colours.NIGHT, 0.6f);
                drawSquare(x, y, half, colour, 0.7f);
            }
        }
        drawer.clearTint();
    }

    private void drawSquare(double x, double y, int half, Color colour, float opacity) {
        drawer.setTint(colour, opacity);
        drawer.fillRectangle(toPixels(x) - half, toPixels(y) - half, 2 * half, 2 * half);
    }

    private void drawLift(LiftPlatform lift, double time) {
        double x = lift.track().x(time);
        double top = lift.track().y(time);
        if (!drawer.isVisible(x, top, lift.width())) {
            return;
        }
        int width = toPixels(lift.width());
        // The outline is one pixel above the surface, like the outline of a creature's feet.
        deck.set(toPixels(x) - width / 2, toPixels(top) + 1 - DECK_HEIGHT, width, DECK_HEIGHT);
        int turn = Math.floorMod(toPixels(x + top) / 3, 2);
        drawer.drawCentred("lift-cog", turn, x, top - 0.55);
        drawer.drawTiled("lift-deck", deck, deck);
        TextureRegion cap = drawer.sprites().firstFrame("lift-cap");
        drawer.batch().draw(cap, deck.x - 1, deck.y);
        drawer.batch().draw(cap, deck.x + width + 1, deck.y, -cap.getRegionWidth(), DECK_HEIGHT);
    }

    private void drawVent(FlameVent vent, int tick) {
        if (!sees(vent)) {
            return;
        }
        int age = vent.ticksBurning(tick);
        int height = toPixels(vent.height());
        if (vent.burns(tick)) {
            TextureRegion flame = drawer.sprites().loopedFrame("vent-flame", tick / 5);
            float grown = Math.min(1, (age + 1f) / FLARE_TICKS);
            float left = Math.min(1, (float) (FlameVent.BURN_TICKS - age) / FLARE_TICKS);
            drawer.drawStanding(flame, vent.x(), vent.y(), left, grown * height / flame.getRegionHeight());
        } else if (vent.smoulders(tick)) {
            // Embers rise to the height that the flame will reach.
            drawer.setTint(Colours.AMBER, 0.8f);
            for (int up = tick % 8; up < height; up += 8) {
                drawer.fillRectangle(toPixels(vent.x()) + up / 8 * 5 % 9 - 4, toPixels(vent.y()) + up, 1, 2);
            }
            drawer.clearTint();
            drawer.drawStanding("vent-smoulder", tick / 5, vent.x(), vent.y() + 0.2);
        }
        boolean hot = vent.burns(tick) || vent.smoulders(tick);
        drawer.drawStanding(hot ? "vent-hot" : "vent-cold", 0, vent.x(), vent.y() - 0.06);
    }
}
