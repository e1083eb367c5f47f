package patternkeep.tools.tape;

import java.util.function.Supplier;
import patternkeep.rules.history.Moment;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.levels.Quest;
import patternkeep.tools.text.BadInput;

/** A keyframe in a tape. It comes from outside, so whatever is done with it goes through {@link #guard}. */
public final class Still {

    private final Packed world;
    private final Packed ledger;
    private final byte[] dictionary;

    Still(Packed world, Packed ledger, byte[] dictionary) {
        this.world = world;
        this.ledger = ledger;
        this.dictionary = dictionary;
    }

    public Snapshot world() {
        return new Snapshot(world.unpack(dictionary));
    }

    public Moment moment() {
        return new Moment(world(), new Snapshot(ledger.unpack(dictionary)));
    }

    /** Unpacked, in bytes. */
    public int size() {
        return world.size() + ledger.size();
    }

    /** A quest at this keyframe, with no level and no checkpoints. */
    public Quest open() {
        return guard(() -> vetted(Quest.rerunFrom(world())));
    }

    /** Throws unless the quest's world is one that the rules can run, in time and memory. */
    public Quest vetted(Quest quest) {
        Vetting.faultOf(quest.world()).ifPresent(fault -> {
            throw fault("a snapshot " + fault);
        });
        return quest;
    }

    /** Runs the rules on this keyframe. If they throw, the file is to blame. */
    public <T> T guard(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInput e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            BadInput fault = fault("a snapshot holds a world that cannot be");
            fault.initCause(e);
            throw fault;
        }
    }

    public BadInput fault(String reason) {
        return world.fault(reason);
    }
}
