package patternkeep.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.creatures.CreatureKind;
import patternkeep.rules.levels.MapLevelRunner;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Terrain;
import patternkeep.rules.physics.TileType;
import patternkeep.rules.weapons.FireSlot;
import patternkeep.rules.weapons.Projectile;

/** What the scripted player can see. It looks everything up each time, because a restored world has new objects. */
record TestPlayerVision(MapLevelRunner mapRunner) {
    private static final double SIGHT_TILES = 12;
    private static final double WALL_NOTICE_TILES = 1.25;

    Creature player() {
        return mapRunner.player();
    }

    Body body() {
        return player().body();
    }

    boolean wallAt(int side) {
        return terrain()
                .atPoint(body().x() + side * WALL_NOTICE_TILES, body().y() + 0.5)
                .isSolid();
    }

    boolean atEdge(int side) {
        return terrain().atPoint(body().x() + side * 0.2, body().y() - 0.5) == TileType.AIR;
    }

    /** Whether a fall from this far to the right would end in spikes. */
    boolean spikesBelow(double tilesRight) {
        for (double y = body().y() + 0.5; y > 0; y--) {
            TileType ground = terrain().atPoint(body().x() + tilesRight, y);
            if (ground != TileType.AIR) {
                return ground == TileType.SPIKES;
            }
        }
        return false;
    }

    /** The nearest enemy that a shot from the slot would reach, but a shaman before all others. */
    Optional<Creature> target(FireSlot slot) {
        double reach = Math.min(SIGHT_TILES, rangeOf(slot));
        return mapRunner.world().roster().all().stream()
                .filter(other -> other.alive() && other.kind().isHostileTo(CreatureKind.PLAYER))
                .filter(enemy -> tilesTo(enemy) < reach && isInView(enemy.body()))
                .min(Comparator.comparing((Creature enemy) -> enemy.kind() != CreatureKind.SHAMAN)
                        .thenComparingDouble(this::tilesTo));
    }

    int degreesTo(Creature enemy) {
        return Angles.of(enemy.body().x() - body().x(), enemy.body().middleY() - player().shoulderY());
    }

    private double rangeOf(FireSlot slot) {
        List<Projectile> volley = new ArrayList<>();
        player().arsenal().modeIn(slot).fire((projectile, degrees) -> volley.add(projectile));
        return volley.isEmpty() ? 0 : volley.get(0).range();
    }

    private double tilesTo(Creature enemy) {
        return Math.hypot(enemy.body().x() - body().x(), enemy.body().middleY() - player().shoulderY());
    }

    /** Needs some space below the line of sight, so that a shot does not hit the ledge under the enemy. */
    private boolean isInView(Body enemy) {
        double shoulder = player().shoulderY();
        return terrain().hasLineOfSight(body().x(), shoulder, enemy.x(), enemy.middleY())
                && terrain().hasLineOfSight(body().x(), shoulder - 0.25, enemy.x(), enemy.middleY() - 0.25);
    }

    private Terrain terrain() {
        return mapRunner.world().terrain();
    }
}
