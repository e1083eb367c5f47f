package patternkeep.view.scene;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.math.Rectangle;
import java.util.List;
import patternkeep.rules.machines.Blade;
import patternkeep.rules.machines.Vent;
import patternkeep.rules.physics.Lift;
import patternkeep.rules.physics.Track;
import patternkeep.rules.world.World;
import patternkeep.view.art.Ink;

/** Draws lifts and blades on their tracks, and vents. {@code time} is in ticks, and may lie between two. */
final class MachineArt {
    private static final int MOST_LIGHTS = 8;
    private static final int DECK_HEIGHT = 8;
    private static final int FLARE_TICKS = 4;
    private static final int LINKS_PER_TILE = 4;

    private final Brush brush;
    private final Sight sight;
    private final Rectangle deck = new Rectangle();

    MachineArt(Brush brush, Sight sight) {
        this.brush = brush;
        this.sight = sight;
    }

    void shine(LightMap lights, World world) {
        int tick = world.ticks();
        List<Vent> vents = world.machines().vents();
        int last = lights.count() + MOST_LIGHTS;
        for (int i = 0; i < vents.size() && lights.count() < last; i++) {
            Vent vent = vents.get(i);
            if ((vent.burns(tick) || vent.smoulders(tick)) && sees(vent)) {
                // It swells through the warning and dies down with the flame, so a row of vents does not flash.
                float age = vent.ticksBurning(tick);
                float heat = age < 0 ? 1 + age / Vent.SMOULDER_TICKS : Math.min(1, 3 - 3 * age / Vent.BURN_TICKS);
                lights.shine(vent.x(), vent.y() + 1, 4.5, Ink.AMBER, 1.4f * heat);
            }
        }
    }

    void draw(World world, double time) {
        List<Lift> lifts = world.machines().lifts();
        List<Blade> blades = world.machines().blades();
        List<Vent> vents = world.machines().vents();
        for (int i = 0; i < lifts.size(); i++) {
            drawTrack(lifts.get(i).track(), -0.5, Ink.STONE);
        }
        for (int i = 0; i < blades.size(); i++) {
            drawTrack(blades.get(i).track(), 0, Ink.BLOOD);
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

    private void drawBlade(Track track, double time, int tick) {
        double x = track.x(time);
        double y = track.y(time);
        if (sight.sees(x, y, 1)) {
            brush.centre(brush.sprites().looped("blade", tick / 2), x, y, 0);
        }
    }

    private boolean sees(Vent vent) {
        return sight.sees(vent.x(), vent.y() + 0.5, vent.height() + 1);
    }

    private void drawTrack(Track track, double drop, Color colour) {
        int links = Math.max(1, (int) (Math.hypot(track.spanX(), track.spanY()) * LINKS_PER_TILE));
        for (int link = 0; link <= links; link++) {
            double x = track.startX() + track.spanX() * link / links;
            double y = track.startY() + track.spanY() * link / links + drop;
            if (sight.sees(x, y, 1)) {
                int half = link == 0 || link == links ? 2 : 1;
                brush.tint(Ink.NIGHT, 0.6f);
                brush.box(Brush.pixels(x) - half - 1, Brush.pixels(y) - half - 1, 2 * half + 2, 2 * half + 2);
                brush.tint(colour, 0.7f);
                brush.box(Brush.pixels(x) - half, Brush.pixels(y) - half, 2 * half, 2 * half);
            }
        }
        brush.plain();
    }

    private void drawLift(Lift lift, double time) {
        double x = lift.track().x(time);
        double top = lift.track().y(time);
        if (!sight.sees(x, top, lift.width())) {
            return;
        }
        int width = Brush.pixels(lift.width());
        // Its outline lies above the surface, as that of a creature's feet does.
        deck.set(Brush.pixels(x) - width / 2, Brush.pixels(top) + 1 - DECK_HEIGHT, width, DECK_HEIGHT);
        int turn = Math.floorMod(Brush.pixels(x + top) / 3, 2);
        brush.centre(brush.sprites().looped("lift-cog", turn), x, top - 0.55, 0);
        brush.pave(brush.sprites().still("lift-deck"), deck, deck);
        TextureRegion cap = brush.sprites().still("lift-cap");
        brush.batch().draw(cap, deck.x - 1, deck.y);
        brush.batch().draw(cap, deck.x + width + 1, deck.y, -cap.getRegionWidth(), DECK_HEIGHT);
    }

    private void drawVent(Vent vent, int tick) {
        if (!sees(vent)) {
            return;
        }
        int age = vent.ticksBurning(tick);
        if (vent.burns(tick)) {
            TextureRegion flame = brush.sprites().looped("vent-flame", tick / 5);
            float grown = Math.min(1, (age + 1f) / FLARE_TICKS);
            float left = Math.min(1, (float) (Vent.BURN_TICKS - age) / FLARE_TICKS);
            brush.stand(flame, vent.x(), vent.y(), left, grown * Brush.pixels(vent.height()) / flame.getRegionHeight());
        } else if (vent.smoulders(tick)) {
            // Embers rise to the height that the flame will reach.
            brush.tint(Ink.AMBER, 0.8f);
            for (int up = tick % 8; up < Brush.pixels(vent.height()); up += 8) {
                brush.box(Brush.pixels(vent.x()) + up / 8 * 5 % 9 - 4, Brush.pixels(vent.y()) + up, 1, 2);
            }
            brush.plain();
            brush.stand(brush.sprites().looped("vent-smoulder", tick / 5), vent.x(), vent.y() + 0.2, 1, 1);
        }
        boolean hot = vent.burns(tick) || vent.smoulders(tick);
        brush.stand(brush.sprites().still(hot ? "vent-hot" : "vent-cold"), vent.x(), vent.y() - 0.06, 1, 1);
    }
}
