package patternkeep.bot;

import java.util.ArrayList;
import java.util.List;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.weapons.Arsenal;
import patternkeep.rules.weapons.CarriedWeapon;
import patternkeep.rules.weapons.FireMode;
import patternkeep.rules.weapons.Projectile;

/** Predicts which enemies one fire mode would hit. */
record ShotHitPredictor(String weapon, FireMode mode, List<Ray> rays) {
    private static final double STEP_TILES = 0.25;

    record Ray(Projectile projectile, int degreesOffAim) {}

    static List<ShotHitPredictor> allOf(Arsenal arsenal) {
        List<ShotHitPredictor> predictors = new ArrayList<>();
        for (CarriedWeapon carriedWeapon : arsenal) {
            for (FireMode mode : carriedWeapon.weapon().modes()) {
                List<Ray> rays = new ArrayList<>();
                mode.fire((projectile, degrees) -> rays.add(new Ray(projectile, degrees)));
                if (!rays.isEmpty()) {
                    predictors.add(new ShotHitPredictor(carriedWeapon.weapon().name(), mode, rays));
                }
            }
        }
        return predictors;
    }

    Projectile projectile() {
        return rays.get(0).projectile();
    }

    /** An enemy is listed once for each projectile that would hit it. */
    List<Creature> victims(double x, double y, int aim, List<Creature> foes, Terrain terrain) {
        List<Creature> struck = new ArrayList<>();
        for (Ray ray : rays) {
            struck.addAll(traceRay(x, y, aim + ray.degreesOffAim(), foes, terrain));
        }
        return struck;
    }

    private List<Creature> traceRay(double fromX, double fromY, int degrees, List<Creature> foes, Terrain terrain) {
        Projectile shot = projectile();
        double stepX = Angles.cos(degrees) * STEP_TILES;
        double stepY = Angles.sin(degrees) * STEP_TILES;
        double x = fromX;
        double y = fromY;
        List<Creature> met = List.of();
        for (double flown = 0;
                met.isEmpty() && flown < shot.range() && !terrain.blocksStep(x, y, x + stepX, y + stepY);
                flown += STEP_TILES) {
            x += stepX;
            y += stepY;
            met = within(foes, x, y, shot.radius());
        }
        if (shot.blastRadius() == 0) {
            return met;
        }
        double endX = x;
        double endY = y;
        return within(foes, x, y, shot.blastRadius() - STEP_TILES).stream()
                .filter(foe -> terrain.hasLineOfSight(
                        endX, endY, foe.body().x(), foe.body().middleY()))
                .toList();
    }

    private static List<Creature> within(List<Creature> foes, double x, double y, double reach) {
        List<Creature> near = List.of();
        for (Creature foe : foes) {
            if (foe.body().isNear(x, y, reach)) {
                near = near.isEmpty() ? new ArrayList<>() : near;
                near.add(foe);
            }
        }
        return near;
    }
}
