import patternkeep.rules.character.GameCharacter;
import patternkeep.rules.effects.*;

public class HealingBoots implements MovementObserver {
    private Double previous;
    private double total;
    private int healed;

    @Override
    public void onNotify(MoveEvent moved) {
        GameCharacter walker = moved.character();
        total += previous == null ? 0 : Math.abs(previous - walker.x());
        previous = walker.x();
        while (healed + 1 <= total) {
            walker.heal(1);
            healed++;
        }
    }
}
