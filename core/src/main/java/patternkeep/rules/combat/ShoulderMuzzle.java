package patternkeep.rules.combat;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.function.Consumer;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.weapons.Muzzle;
import patternkeep.rules.weapons.Projectile;

/** Launches one volley from a creature's shoulder. A strong fighter pays once, and the whole volley hits double. */
@Role(pattern = COMMAND, as = "receiver")
final class ShoulderMuzzle implements Muzzle {
    private final Creature shooter;
    private final double y;
    private final Subject<GameEvent> events;
    private final Consumer<Shot> sky;
    private boolean begun;
    private boolean strong;

    ShoulderMuzzle(Creature shooter, double y, Subject<GameEvent> events, Consumer<Shot> sky) {
        this.shooter = shooter;
        this.y = y;
        this.events = events;
        this.sky = sky;
    }

    @Override
    public void launch(Projectile projectile, int degreesOffAim) {
        double x = shooter.body().x();

        if (!begun) {
            begun = true;
            strong = shooter.fighter().stamina().spendOnShot();
            events.announce(new GameEvent.Fired(shooter.trigger().lastMode(), shooter.id(), x, y));
        }
        int degrees = shooter.aimDegrees() + degreesOffAim;
        sky.accept(new Shot(strong ? projectile.doubled() : projectile, shooter.id(), degrees, strong, x, y));
    }
}
