package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.VISITOR;

import java.util.List;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Power makes its sparks harder and its nova denser. */
@Role(pattern = VISITOR, as = "concrete element")
public final class Wand implements Weapon {
    private static final int SPARK_POWER = 3;
    private static final int NOVA_POWER = 7;
    private static final int FEWEST_IN_NOVA = 12;
    private static final int MOST_IN_NOVA = 72;

    private final Temper temper = new Temper();
    private int power;

    @Override
    public void accept(WeaponVisitor visitor) {
        visitor.visit(this);
    }

    @Override
    public Temper temper() {
        return temper;
    }

    public int power() {
        return power;
    }

    public void setPower(int newPower) {
        power = newPower;
        temper.noteChange();
    }

    @Override
    public WeaponKind kind() {
        return WeaponKind.WAND;
    }

    @Override
    public List<FireMode> modes() {
        int gained = power / 2 + temper.extraPower();
        Projectile spark = new Projectile("spark", SPARK_POWER + gained, 22, 15, 0.35, 0);
        Projectile ember = new Projectile("spark", NOVA_POWER + gained, 14, 6, 0.35, 0);
        int count = Math.min(FEWEST_IN_NOVA + power + temper.extraReach(), MOST_IN_NOVA);
        return List.of(
                new SingleShot("spark", spark, temper.cooldown(9)),
                new Ring("nova", ember, count, temper.cooldown(55)));
    }

    @Override
    public void save(SnapshotWriter out) {
        out.whole(power);
        temper.save(out);
    }

    @Override
    public void restore(SnapshotReader in) {
        power = in.whole();
        temper.restore(in);
    }
}
