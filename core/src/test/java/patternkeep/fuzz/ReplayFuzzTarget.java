package patternkeep.fuzz;

import java.util.List;
import patternkeep.replay.ReplayPlayback;
import patternkeep.replay.WorldStateJson;
import patternkeep.replay.format.HandMadeRecordings;
import patternkeep.replay.format.Recording;

/** A replay with repaired checksums. It is checked and played back, with a seek. */
final class ReplayFuzzTarget implements FuzzTarget {
    private static final int STEPS_WATCHED = 20;

    @Override
    public List<byte[]> seeds() {
        return FuzzSeeds.recordings();
    }

    @Override
    public boolean feed(byte[] input) {
        return FuzzAssertions.accepts(
                () -> watch(ReplayPlayback.of(Recording.of("a.replay", HandMadeRecordings.withValidChecksums(input)))));
    }

    static void watch(ReplayPlayback replay) {
        for (int step = 0; step < STEPS_WATCHED; step++) {
            replay.step();
        }
        replay.seek(replay.length() - 1);
        replay.step();
        WorldStateJson.of(replay.mapRunner().world());
        replay.segments(0, replay.length());
        replay.firstDivergence();
        replay.level();
    }
}
