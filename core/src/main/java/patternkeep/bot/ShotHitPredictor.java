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
record ShotHitPredictor(String weapon, FireMode mode, List<Ray> rays, Terrain terrain) {
    private static final double STEP_TILES = 0.25;

    record Ray(Projectile projectile, int degreesOffAim) {}

    static List<ShotHitPredictor> allOf(Arsenal arsenal, Terrain terrain) {
        List<ShotHitPredictor> predictors = new ArrayList<>();
        for (CarriedWeapon carried : arsenal) {
            for (FireMode mode : carried.weapon().modes()) {
                List<Ray> rays = new ArrayList<>();
                mode.fire((projectile, degrees) -> rays.add(new Ray(projectile, degrees)));
                if (!rays.isEmpty()) {
                    predictors.add(new ShotHitPredictor(carried.weapon().name(), mode, rays, terrain));
                }
            }
        }
        return predictors;
    }

    Projectile projectile() {
        return rays.get(0).projectile();
    }

    /** An enemy is listed once for each projectile that would hit it. */
    List<Creature> victims(double x, double y, int aim, List<Creature> enemies) {
        return rays.stream()
                .flatMap(ray -> traceRay(x, y, aim + ray.degreesOffAim(), enemies).stream())
                .toList();
    }

    private List<Creature> traceRay(double fromX, double fromY, int degrees, List<Creature> enemies) {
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
            met = within(enemies, x, y, shot.radius());
        }
        if (shot.blastRadius() == 0) {
            return met;
        }
        double endX = x;
        double endY = y;
        return within(enemies, x, y, shot.blastRadius() - STEP_TILES).stream()
                .filter(enemy -> terrain.hasLineOfSight(
                        endX, endY, enemy.body().x(), enemy.body().middleY()))
                .toList();
    }

    private static List<Creature> within(List<Creature> enemies, double x, double y, double reach) {
        List<Creature> near = new ArrayList<>();
        for (Creature enemy : enemies) {
            if (enemy.body().isNear(x, y, reach)) {
                near.add(enemy);
            }
        }
        return near;
    }
}
