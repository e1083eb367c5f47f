package patternkeep.rules.combat;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.function.Consumer;
import patternkeep.rules.ApiArguments;
import patternkeep.rules.Role;
import patternkeep.rules.creatures.Creature;
import patternkeep.rules.effects.GameEvent;
import patternkeep.rules.effects.Subject;
import patternkeep.rules.weapons.Muzzle;
import patternkeep.rules.weapons.Projectile;

/** Launches one shot's projectiles from a creature. A strong fighter spends charge once, and all do double damage. */
@Role(pattern = COMMAND, as = "receiver")
final class CreatureProjectileLauncher implements Muzzle {
    private final Creature shooter;
    private final double y;
    private final Subject<GameEvent> events;
    private final Consumer<Shot> shotsInFlight;
    private boolean hasLaunched;
    private boolean strong;

    CreatureProjectileLauncher(Creature shooter, double y, Subject<GameEvent> events, Consumer<Shot> shotsInFlight) {
        this.shooter = shooter;
        this.y = y;
        this.events = events;
        this.shotsInFlight = shotsInFlight;
    }

    @Override
    public void launch(Projectile projectile, int degreesOffAim) {
        ApiArguments.requireNonNull(projectile, "the projectile");
        double x = shooter.body().x();

        if (!hasLaunched) {
            hasLaunched = true;
            strong = shooter.fighter().stamina().spendOnShot();
            events.announce(new GameEvent.Fired(shooter.trigger().lastMode(), shooter.id(), x, y));
        }
        int degrees = shooter.aimDegrees() + degreesOffAim;
        shotsInFlight.accept(
                new Shot(strong ? projectile.withDoublePower() : projectile, shooter.id(), degrees, strong, x, y));
    }
}
