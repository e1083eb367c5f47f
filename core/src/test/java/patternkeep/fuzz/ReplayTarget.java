package patternkeep.fuzz;

import java.util.List;
import patternkeep.tools.replays.Replay;
import patternkeep.tools.replays.StateJson;
import patternkeep.tools.tape.Forger;
import patternkeep.tools.tape.Tape;

/** A replay with its checksums put right, which is checked, watched and sought in. */
final class ReplayTarget implements Target {
    private static final int STEPS_WATCHED = 20;

    @Override
    public List<byte[]> seeds() {
        return Seeds.tapes();
    }

    @Override
    public boolean feed(byte[] input) {
        return Contract.accepts(() -> watch(Replay.of(Tape.of("a.replay", Forger.mended(input)))));
    }

    static void watch(Replay replay) {
        for (int step = 0; step < STEPS_WATCHED; step++) {
            replay.step();
        }
        replay.seek(replay.length() - 1);
        replay.step();
        StateJson.of(replay.quest().world());
        replay.stretches(0, replay.length());
        replay.firstDivergence();
        replay.level();
    }
}
