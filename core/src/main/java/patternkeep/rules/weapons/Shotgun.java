package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Heavy pellets at short range. Each barrel unlocks a wider mode. */
@Role(pattern = VISITOR, as = "concrete element")
public final class Shotgun implements Weapon {
    public static final int MOST_BARRELS = 3;
    private static final Projectile PELLET = new Projectile("pellet", 11, 34, 7, 0.3, 0);
    private static final List<Fan> FANS =
            List.of(new Fan("single", PELLET, 1, 26), new Fan("dual", PELLET, 2, 38), new Fan("triple", PELLET, 3, 48));

    private int barrels = 1;

    @Override
    public void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    public int barrels() {
        return barrels;
    }

    public void setBarrels(int count) {
        barrels = count;
    }

    @Override
    public WeaponKind kind() {
        return WeaponKind.SHOTGUN;
    }

    @Override
    public List<FireMode> modes() {
        return FANS.stream()
                .<FireMode>map(fan -> fan.count() <= barrels ? fan : new LockedMode(fan.name()))
                .toList();
    }

    @Override
    public void save(SnapshotWriter out) {
        out.whole(barrels);
    }

    @Override
    public void restore(SnapshotReader in) {
        barrels = in.whole();
    }
}
