import patternkeep.rules.damage.Shield;

/** The caretaker. It restores its armour when the last plate is gone. */
public class RepairingShield extends Shield {
    private final PlateArmour armour = new PlateArmour();
    private final ArmourMemento whenNew;

    public RepairingShield(int firstPlate, int secondPlate) {
        armour.addPlate(firstPlate);
        armour.addPlate(secondPlate);
        whenNew = armour.save();
    }

    @Override
    public int absorb(int damage) {
        if (armour.plates().isEmpty()) {
            armour.restore(whenNew);
        }
        return next().absorb(armour.takeHit(damage));
    }

    @Override
    public String label() {
        return "plates " + armour.plates().size();
    }
}
