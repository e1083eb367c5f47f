/** A saved state of an armour. It has no methods for a caretaker to call. */
public interface ArmourMemento {}
