package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.EnumSet;
import java.util.Set;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Fires whatever mode sits in the pulled slot, as often as its cool-down allows. */
@Role(pattern = COMMAND, as = "invoker")
public final class Trigger {
    /** A pull this shortly before the cool-down ends still fires, however soon it is released. */
    private static final int BUFFER_TICKS = 5;

    private final Set<Slot> pulled = EnumSet.noneOf(Slot.class);
    private Slot latest = Slot.PRIMARY;
    private boolean latestIsOwed;
    private int cooldownTicks;
    private String lastMode = "none";
    private long launched;

    public void pull(Slot slot) {
        pulled.add(slot);
        latest = slot;
        latestIsOwed = cooldownTicks <= BUFFER_TICKS;
    }

    public void release(Slot slot) {
        pulled.remove(slot);
    }

    public void releaseAll() {
        pulled.clear();
        latestIsOwed = false;
    }

    /** Lets a tick of cool-down pass, and says whether a pulled slot may fire now. */
    public boolean tick() {
        cooldownTicks = Math.max(0, cooldownTicks - 1);
        return cooldownTicks == 0 && (latestIsOwed || !pulled.isEmpty());
    }

    /** With both slots pulled, the later one goes first; if it fires nothing, the other gets its turn. */
    public void firePulled(Arsenal arsenal, Muzzle muzzle) {
        Slot earlier = latest == Slot.PRIMARY ? Slot.SECONDARY : Slot.PRIMARY;
        if (latestIsOwed || pulled.contains(latest)) {
            fire(arsenal.modeIn(latest), muzzle);
        }
        if (cooldownTicks == 0 && pulled.contains(earlier)) {
            fire(arsenal.modeIn(earlier), muzzle);
        }
        latestIsOwed = false;
    }

    public void fire(FireMode mode, Muzzle muzzle) {
        mode.fire((projectile, degreesOffAim) -> {
            launched++;
            lastMode = mode.name();
            muzzle.launch(projectile, degreesOffAim);
        });
        cooldownTicks = mode.cooldownTicks();
    }

    public int cooldownTicks() {
        return cooldownTicks;
    }

    /** The last mode that launched anything. */
    public String lastMode() {
        return lastMode;
    }

    public long launched() {
        return launched;
    }

    public void save(SnapshotWriter out) {
        out.choices(pulled)
                .choice(latest)
                .flag(latestIsOwed)
                .whole(cooldownTicks)
                .text(lastMode)
                .whole(launched);
    }

    public void restore(SnapshotReader in) {
        in.each(() -> pulled.add(in.choice(Slot.class)));
        latest = in.choice(Slot.class);
        latestIsOwed = in.flag();
        cooldownTicks = in.whole();
        lastMode = in.text();
        launched = in.large();
    }
}
