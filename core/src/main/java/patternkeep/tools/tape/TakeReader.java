package patternkeep.tools.tape;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import patternkeep.rules.Rules;
import patternkeep.rules.commands.Command;
import patternkeep.rules.commands.Orders;
import patternkeep.tools.text.Printable;

/** Reads entries into takes, and leaves out whatever a rewind or a later cut has replaced. */
final class TakeReader {
    private final List<Take> takes = new ArrayList<>();
    private final List<Command> words = new ArrayList<>();
    private byte[] dictionary = Packed.NO_DICTIONARY;
    private @Nullable Packed ledger;
    private Status status = Status.FRESH;
    private int steps;
    private int commands;
    private int keyframes;

    List<Take> takes() {
        return List.copyOf(takes);
    }

    Status status() {
        return status;
    }

    void read(Cursor in) {
        while (in.hasMore()) {
            int tag = in.number(Tag.STEP + Limits.COMMANDS - commands, "the number of commands");
            switch (tag) {
                case Tag.KEYFRAME -> keyframe(in);
                case Tag.REWIND -> rewind(in);
                case Tag.STATUS -> status = Status.of(in.number(Status.HIGHEST_CODE, "a status"));
                case Tag.WORD -> word(in);
                default -> step(in, tag - Tag.STEP);
            }
        }
    }

    private void keyframe(Cursor in) {
        int rules = in.number(Rules.version(), "the version of the rules");
        String cause = in.caption();
        Packed world = in.packed(Limits.SNAPSHOT_BYTES);
        if (in.number(1, "a flag") == 1) {
            ledger = in.packed(Limits.SNAPSHOT_BYTES);
        }
        if (ledger == null) {
            throw in.fault("the first keyframe has no checkpoints");
        }
        if (++keyframes > Limits.KEYFRAMES) {
            throw in.fault("the number of keyframes goes past the limit");
        }
        int now = takes.isEmpty() ? 0 : last(in).end();
        if (!takes.isEmpty() && last(in).firstStep() == now) {
            takes.remove(takes.size() - 1);
        }
        takes.add(new Take(now, rules, cause, new Still(world, ledger, dictionary)));
        if (keyframes == 1) {
            dictionary = world.unpack(dictionary);
        }
    }

    private void rewind(Cursor in) {
        int step = in.number(last(in).end(), "a rewind");
        while (last(in).firstStep() > step) {
            takes.remove(takes.size() - 1);
        }
        last(in).endAt(step);
    }

    private void word(Cursor in) {
        String word = in.text(Limits.TEXT_BYTES);
        if (words.size() == Limits.WORDS) {
            throw in.fault("the number of different commands goes past the limit");
        }
        words.add(Orders.read(word).orElseThrow(() -> in.fault("unknown command " + Printable.quoted(word))));
    }

    private void step(Cursor in, int count) {
        Take take = last(in);
        if (++steps > Limits.STEPS || take.end() - take.firstStep() == Limits.STEPS_PER_TAKE) {
            throw in.fault("the number of ticks goes past the limit");
        }
        commands += count;
        List<Command> step = new ArrayList<>();
        while (step.size() < count) {
            step.add(words.get(in.number(words.size() - 1, "a command's number")));
        }
        take.add(List.copyOf(step), in.check());
    }

    private Take last(Cursor in) {
        if (takes.isEmpty()) {
            throw in.fault("the recording does not begin with a keyframe");
        }
        return takes.get(takes.size() - 1);
    }
}
