package patternkeep.rules.behaviour;

import patternkeep.rules.creatures.Creature;
import patternkeep.rules.physics.Angles;
import patternkeep.rules.physics.Body;

/** Where an enemy aims when it starts an attack. */
enum EnemyAttackAim {
    MIDDLE,
    /** So high on a standing player that ducking avoids it. */
    HIGH,
    /** Along the floor. */
    LEVEL;

    private static final double HIGH_SHARE = 0.8;

    int degrees(Creature self, Creature player) {
        Body target = player.body();
        double y = switch (this) {
            case MIDDLE -> target.middleY();
            case HIGH -> target.y() + player.kind().height() * HIGH_SHARE;
            case LEVEL -> self.shoulderY();
        };
        return Angles.of(target.x() - self.body().x(), y - self.shoulderY());
    }
}
