package patternkeep.rules.weapons;

import static patternkeep.rules.DesignPattern.COMMAND;

import java.util.EnumSet;
import java.util.Set;
import patternkeep.registry.SaveableFieldChecker;
import patternkeep.rules.Role;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;

/** Fires the mode that is in the pulled slot, as often as its cool-down allows. */
@Role(pattern = COMMAND, as = "invoker")
public final class WeaponTrigger {
    /** A pull up to this long before the cool-down ends still fires, even if it is released first. */
    private static final int BUFFER_TICKS = 5;

    private final Set<FireSlot> pulled = EnumSet.noneOf(FireSlot.class);
    private FireSlot latest = FireSlot.PRIMARY;
    private boolean pullIsBuffered;
    private int cooldownTicks;
    private String lastMode = "none";
    private long launchedCount;
    private boolean modeIsBuiltIn = true;

    public void pull(FireSlot slot) {
        pulled.add(slot);
        latest = slot;
        pullIsBuffered = cooldownTicks <= BUFFER_TICKS;
    }

    public void release(FireSlot slot) {
        pulled.remove(slot);
    }

    public void releaseAll() {
        pulled.clear();
        pullIsBuffered = false;
    }

    /** Counts down one tick of the cool-down. Returns whether a pulled slot may fire now. */
    public boolean tick() {
        cooldownTicks = Math.max(0, cooldownTicks - 1);
        return cooldownTicks == 0 && (pullIsBuffered || !pulled.isEmpty());
    }

    /** If both slots are pulled, the later one fires. If that one fires nothing, the other one fires. */
    public void firePulled(Arsenal arsenal, Muzzle muzzle) {
        FireSlot earlier = latest == FireSlot.PRIMARY ? FireSlot.SECONDARY : FireSlot.PRIMARY;
        if (pullIsBuffered || pulled.contains(latest)) {
            fire(arsenal.modeIn(latest), muzzle);
        }
        if (cooldownTicks == 0 && pulled.contains(earlier)) {
            fire(arsenal.modeIn(earlier), muzzle);
        }
        pullIsBuffered = false;
    }

    public void fire(FireMode mode, Muzzle muzzle) {
        mode.fire((projectile, degreesOffAim) -> {
            launchedCount++;
            lastMode = mode.name();
            modeIsBuiltIn = SaveableFieldChecker.isBuiltIn(mode.getClass());
            muzzle.launch(projectile, degreesOffAim);
        });
        cooldownTicks = Math.max(0, mode.cooldownTicks());
    }

    public int cooldownTicks() {
        return cooldownTicks;
    }

    /** The last mode that launched anything. */
    public String lastMode() {
        return lastMode;
    }

    /** During a launch: whether the mode that launches is one of the game's own. */
    public boolean isModeBuiltIn() {
        return modeIsBuiltIn;
    }

    public long launchedCount() {
        return launchedCount;
    }

    public void save(SnapshotWriter out) {
        out.writeEnumSet(pulled)
                .writeEnum(latest)
                .writeBoolean(pullIsBuffered)
                .writeLong(cooldownTicks)
                .writeString(lastMode)
                .writeLong(launchedCount);
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> pulled.add(in.readEnum(FireSlot.class)));
        latest = in.readEnum(FireSlot.class);
        pullIsBuffered = in.readBoolean();
        cooldownTicks = in.readInt();
        lastMode = in.readString();
        launchedCount = in.readLong();
    }
}
