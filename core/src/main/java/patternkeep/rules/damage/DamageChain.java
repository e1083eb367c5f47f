package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Links one creature's shields, newest first, in front of its health. Every hit enters here. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
public final class DamageChain {
    /** Each link is a call on the stack, so a chain must end well before the stack does. */
    public static final int MAX_SHIELDS = 1_000;

    private final Health health;
    private final List<Shield> shields = new ArrayList<>();
    private int powerPlayTicks;
    private Damageable head;

    public DamageChain(Health health) {
        this.health = health;
        this.head = health;
    }

    /** Returns the damage that nobody absorbed. */
    public int hit(int damage) {
        if (damage < 0) {
            throw new IllegalArgumentException("damage cannot be negative: " + damage);
        }
        return head.absorb(damage);
    }

    public boolean hasRoom() {
        return shields.size() < MAX_SHIELDS;
    }

    public void wear(Shield shield) {
        if (!hasRoom()) {
            throw new IllegalStateException("a creature can wear at most " + MAX_SHIELDS + " shields");
        }
        shields.add(0, shield);
        relink();
    }

    public void takeOff(int shieldId) {
        shields.removeIf(shield -> shield.id() == shieldId);
        relink();
    }

    /** Place 0 is the one that a hit meets first. */
    public void move(int shieldId, int place) {
        Objects.checkIndex(place, shields.size());
        Shield moved = shields.stream()
                .filter(shield -> shield.id() == shieldId)
                .findFirst()
                .orElseThrow();
        shields.remove(moved);
        shields.add(place, moved);
        relink();
    }

    /** The shield that a hit meets first becomes the last. Says whether there were two to reorder. */
    public boolean rotateShields() {
        Collections.rotate(shields, -1);
        relink();
        return shields.size() > 1;
    }

    /** What its mirrors send back of the latest hit. */
    public int reflectedDamage() {
        int sum = 0;
        for (Shield shield : shields) {
            sum += shield.reflectedDamage();
        }
        return sum;
    }

    /** Says whether any was broken. */
    public boolean dropBrokenShields() {
        boolean any = shields.removeIf(Shield::isBroken);
        if (any) {
            relink();
        }
        return any;
    }

    /** A second power play does not stack: the longer one holds. */
    public void startPowerPlay(int ticks) {
        powerPlayTicks = Math.max(powerPlayTicks, ticks);
        relink();
    }

    public void tick() {
        if (powerPlayTicks > 0 && --powerPlayTicks == 0) {
            relink();
        }
    }

    private void relink() {
        // The wrapper goes inside the shields, so they still meet the whole hit.
        head = powerPlayTicks > 0 ? new PowerPlay(health) : health;
        for (int i = shields.size() - 1; i >= 0; i--) {
            shields.get(i).setNext(head);
            head = shields.get(i);
        }
    }

    public Health health() {
        return health;
    }

    /** In the order in which a hit meets them. */
    public List<Shield> shields() {
        return shields.isEmpty() ? List.of() : Collections.unmodifiableList(shields);
    }

    public int shieldCount() {
        return shields.size();
    }

    public int powerPlayTicks() {
        return powerPlayTicks;
    }

    public void save(SnapshotWriter out) {
        health.save(out);
        out.writeLong(powerPlayTicks).writeEach(shields, Shield::save);
    }

    public static DamageChain restore(SnapshotReader in) {
        DamageChain chain = new DamageChain(Health.restore(in));
        chain.powerPlayTicks = in.readInt();
        in.readEach(MAX_SHIELDS, () -> chain.shields.add(Shield.restore(in)));
        chain.relink();
        return chain;
    }
}
