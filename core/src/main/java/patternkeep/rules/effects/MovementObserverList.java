package patternkeep.rules.effects;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Subscription;
import patternkeep.rules.history.SnapshotReader;
import patternkeep.rules.history.SnapshotWriter;
import patternkeep.rules.physics.Body;
import patternkeep.rules.physics.Zone;

/** Wires observers to one creature's movement, and remembers them so that they can be removed and saved. */
public final class MovementObserverList {
    private final Subject<MoveEvent> movement = new Subject<>();
    private final List<Watch> watches = new ArrayList<>();
    private final int creature;
    private final Body body;
    private final AmbientEffectCounts ambience;

    private record Watch(
            int id, Haunting haunting, Zone trigger, MovementObserver observer, Subscription subscription) {
        void save(SnapshotWriter out) {
            out.writeLong(id).writeEnum(haunting);
            trigger.save(out);
            observer.save(out);
        }
    }

    public MovementObserverList(int creature, Body body, AmbientEffectCounts ambience) {
        this.creature = creature;
        this.body = body;
        this.ambience = ambience;
    }

    public void attach(int id, Haunting haunting, Zone trigger) {

        MovementObserver observer = switch (haunting) {
            case LIGHT -> new LightObserver(trigger, creature, ambience);
            case SOUND -> new SoundObserver(trigger, creature, body, ambience);
            case SENTRY -> new SentryObserver();
        };
        watches.add(new Watch(id, haunting, trigger, observer, movement.subscribe(observer)));
    }

    public void detach(int id) {
        Watch watch = find(id);
        if (watch != null) {
            watch.subscription().close();
            watches.remove(watch);
        }
    }

    /** Each observer's kind by its id, in the order in which they hear. */
    public Map<Integer, Haunting> hauntings() {
        Map<Integer, Haunting> byId = new LinkedHashMap<>();
        watches.forEach(watch -> byId.put(watch.id(), watch.haunting()));
        return byId;
    }

    /** Whether a sentry's observer has heard a move since it was last asked. It listens on only if it is to be alert. */
    public boolean pollSentry(int sentry, boolean alert) {
        Watch watch = find(sentry);
        return watch != null && watch.observer() instanceof SentryObserver observer && observer.poll(alert);
    }

    public boolean isAttached(int id) {
        return find(id) != null;
    }

    private @Nullable Watch find(int id) {
        for (int i = 0; i < watches.size(); i++) {
            if (watches.get(i).id() == id) {
                return watches.get(i);
            }
        }
        return null;
    }

    public int count() {
        return watches.size();
    }

    public void announceMove() {
        if (!watches.isEmpty()) {
            movement.announce(new MoveEvent(body.x(), body.y()));
        }
    }

    public void save(SnapshotWriter out) {
        out.writeEach(watches, Watch::save);
    }

    public void restore(SnapshotReader in) {
        in.readEach(() -> {
            attach(in.readInt(), in.readEnum(Haunting.class), Zone.restore(in));
            watches.get(watches.size() - 1).observer().restore(in);
        });
    }
}
