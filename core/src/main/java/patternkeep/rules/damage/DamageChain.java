package patternkeep.rules.damage;

import static patternkeep.rules.DesignPattern.CHAIN_OF_RESPONSIBILITY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import patternkeep.rules.Role;
import patternkeep.rules.history.ParticipantsById;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Links one creature's shields, newest first, in front of its health. Every hit enters here. */
@Role(pattern = CHAIN_OF_RESPONSIBILITY, as = "client")
public final class DamageChain {
    /** Each link adds calls to the stack, so a much longer chain would overflow it. */
    public static final int MAX_SHIELDS = 1_000;

    private final Health health;
    private final List<WornShield> shields = new ArrayList<>();
    private final HealthWrapperStack wrappers;
    private int powerPlayTicks;
    private Damageable head;

    public DamageChain(Health health) {
        this.health = health;
        this.wrappers = new HealthWrapperStack(health);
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

    /** Puts the shield first in the chain. */
    public void wear(int id, Shield shield) {
        if (!hasRoom()) {
            throw new IllegalStateException("a creature can wear at most " + MAX_SHIELDS + " shields");
        }
        shields.add(0, new WornShield(id, shield));
        relink();
    }

    public void takeOff(int shieldId) {
        shields.removeIf(worn -> worn.id() == shieldId);
        relink();
    }

    /** Place 0 is the one that a hit meets first. */
    public void move(int shieldId, int place) {
        Objects.checkIndex(place, shields.size());
        WornShield moved = shields.stream()
                .filter(worn -> worn.id() == shieldId)
                .findFirst()
                .orElseThrow();
        shields.remove(moved);
        shields.add(place, moved);
        relink();
    }

    /** The shield that a hit meets first becomes the last. Returns false if there are not two to reorder. */
    public boolean rotateShields() {
        Collections.rotate(shields, -1);
        relink();
        return shields.size() > 1;
    }

    /** The part of the latest hit that goes back to the attacker. */
    public int takeReflectedDamage() {
        int sum = 0;
        for (WornShield worn : shields) {
            sum += worn.shield().takeReflectedDamage();
        }
        return sum;
    }

    /** Returns whether any shield was broken. */
    public boolean dropBrokenShields() {
        boolean any = shields.removeIf(worn -> worn.shield().isBroken());
        if (any) {
            relink();
        }
        return any;
    }

    /** What a new wrapper must wrap: the health, inside the wrappers that it already has. */
    public Damageable wrappedHealth() {
        return wrappers.outermost();
    }

    /** The wrapper must have been made around {@link #wrappedHealth()}. */
    public void addWrapper(int id, HealthWrapper wrapper) {
        wrappers.add(id, wrapper);
        relink();
    }

    public void removeWrapper(int id) {
        wrappers.remove(id);
        relink();
    }

    /** The times of two power plays are not added: the longer one counts. */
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
        // Wrappers go inside the shields, so the shields still get the whole hit.
        Damageable inner = wrappers.outermost();
        head = powerPlayTicks > 0 ? new PowerPlay(inner) : inner;
        for (int i = shields.size() - 1; i >= 0; i--) {
            Shield shield = shields.get(i).shield();
            shield.setNext(head);
            head = shield;
        }
    }

    public Health health() {
        return health;
    }

    /** In the order in which a hit meets them. */
    public List<WornShield> shields() {
        return shields.isEmpty() ? List.of() : Collections.unmodifiableList(shields);
    }

    /** The innermost first. A power play that will run out is not among them. */
    public List<ParticipantsById.Entry<HealthWrapper>> wrappers() {
        return wrappers.entries();
    }

    public int shieldCount() {
        return shields.size();
    }

    public int powerPlayTicks() {
        return powerPlayTicks;
    }

    public void save(SnapshotWriter out) {
        health.save(out);
        out.writeLong(powerPlayTicks).writeEach(shields, WornShield::save);
        wrappers.save(out);
    }

    public static DamageChain restore(SnapshotReader in) {
        DamageChain chain = new DamageChain(Health.restore(in));
        chain.powerPlayTicks = in.readInt();
        in.readEach(MAX_SHIELDS, () -> WornShield.restore(in).ifPresent(chain.shields::add));
        chain.wrappers.restore(in);
        chain.relink();
        return chain;
    }
}
