package patternkeep.rules.history;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.LongStream;

/**
 * Rewrites a snapshot of version 1 as version 2. Version 1 named a participant by a word and gave its fields in a fixed
 * order; the rest is the same. Both layouts are final, so this class names no class of the game.
 */
final class Version1SnapshotConverter {
    private static final Set<String> CASTERS = Set.of("SHAMAN", "BANNER", "WITCH");
    private static final Set<String> SENTRIES = Set.of("EYE", "WAILER", "SNUFFER");

    private final SnapshotReader in;
    private final SnapshotWriter out = new SnapshotWriter();

    private Version1SnapshotConverter(Snapshot old) {
        in = new SnapshotReader(old, 1);
    }

    static Snapshot convertWorld(Snapshot old) {
        return convert(old, Version1SnapshotConverter::world);
    }

    static Snapshot convertCheckpoints(Snapshot old) {
        return convert(old, Version1SnapshotConverter::checkpoints);
    }

    private static Snapshot convert(Snapshot old, Consumer<Version1SnapshotConverter> layout) {
        Version1SnapshotConverter converter = new Version1SnapshotConverter(old);
        layout.accept(converter);
        converter.in.requireEnd();
        return converter.out.finish();
    }

    private void checkpoints() {
        if (!in.hasMore()) {
            return;
        }
        if (copyFlag()) {
            out.writeSnapshot(convert(in.readSnapshot(), Version1SnapshotConverter::progress));
        }
        copyList(() -> out.writeLong(in.readLong()).writeSnapshot(convertWorld(in.readSnapshot())));
    }

    private void world() {
        if (copyFlag()) {
            copyUnchangedPart();
        }
        copy("nnnt");
        copyList(() -> {
            copy("nn");
            out.writeName(className(in.readString(), "Modifier()"));
        });
        copy("nn");
        copyList(this::creature);
        copyList(() -> copy("tnnnnn"));
        copyList(() -> copy("tnnnnnnnnnnn"));
        copyUnchangedPart();
        copyList(() -> copy("nnnntnn"));
        copyList(() -> copy("tnnnn"));
        writeEmptyList();
    }

    private void creature() {
        copy("n");
        String kind = in.readString();
        out.writeString(kind);
        copy("tnnnnnnnnnn");
        copyList(this::shield);
        writeEmptyList();
        copy("nnnnnn");
        stance();
        copy("nnnnnnnn");
        copyList(this::observer);
        progress();
        copyList(() -> copy("t"));
        copy("tnntn");
        copyList(() -> copy("t"));
        copy("nn");
        if (CASTERS.contains(kind)) {
            copyList(() -> {
                copy("n");
                copyList(() -> copy("n"));
            });
        }
        copy(kind.equals("KING") ? "tn" : SENTRIES.contains(kind) ? "n" : "");
        if (copyFlag()) {
            out.writeName(className(in.readString(), "Behaviour()"));
            copy("nnnnn");
            writeEmptyList();
        }
    }

    private void shield() {
        String kind = in.readString();
        long strength = in.readLong();
        copy("n");
        // What it last absorbed. Version 2 does not store that.
        in.readLong();
        switch (kind) {
            case "FLAT" -> out.writeName("FlatShield(points:int)").writeLong(strength);
            case "GLASS" ->
                out.writeName("GlassShield(maxPoints:int,pointsLeft:int)")
                        .writeLong(strength)
                        .writeLong(in.readLong());
            case "MIRROR" -> {
                out.writeName("MirrorShield(reflected:int,share:Percent)").writeLong(0);
                beginObject("Percent(value:int)").writeLong(strength);
            }
            default -> {
                out.writeName(className(kind, "Shield(share:Percent)"));
                beginObject("Percent(value:int)").writeLong(strength);
            }
        }
    }

    private void stance() {
        String name = in.readString();
        if (name.equals("jumping")) {
            long[] old = readNumbers(4);
            out.writeName("JumpingStance(highJumpY:double,liftSpeed:double,liftTicks:int,wentHigh:boolean)");
            out.writeLong(old[2]).writeLong(old[0]).writeLong(old[1]).writeLong(old[3]);
        } else {
            out.writeName(
                    className(name, name.equals("standing") ? "Stance(ticksOffGround:int)" : "Stance(ticks:int)"));
            copy("n");
        }
    }

    private void observer() {
        copy("n");
        String kind = in.readString();
        long[] zone = readNumbers(4);
        if (kind.equals("SENTRY")) {
            out.writeName("SentryObserver(fired:boolean,listening:boolean)");
            copy("nn");
        } else {
            out.writeName(className(kind, "Observer(fired:boolean,zone:Zone)"));
            copy("n");
            beginObject("Zone(left:double,bottom:double,right:double,top:double)");
            Arrays.stream(zone).forEach(out::writeLong);
        }
    }

    private void progress() {
        copy("nnn");
        copyList(() -> copy("tn"));
        copy("nnnnnnn");
        copyList(this::weapon);
        writeEmptyList();
    }

    private void weapon() {
        String kind = in.readString();
        int noId = 0;
        out.writeLong(noId);
        copy("nn");
        switch (kind) {
            case "SHOTGUN" ->
                out.writeName("Shotgun(barrels:int,upgrades:WeaponUpgrades)").writeLong(in.readLong());
            case "WAND" ->
                out.writeName("Wand(power:int,upgrades:WeaponUpgrades)").writeLong(in.readLong());
            default -> out.writeName(className(kind, "Weapon(upgrades:WeaponUpgrades)"));
        }
        long[] old = readNumbers(3);
        beginObject("WeaponUpgrades(cooldownPercent:int,extraPower:int,extraReach:int)");
        out.writeLong(old[1]).writeLong(old[0]).writeLong(old[2]);
    }

    /** {@code KEEP_DISTANCE} and {@code keep-distance} both become {@code KeepDistance}, with the suffix after it. */
    private static String className(String word, String suffix) {
        return Pattern.compile("(?:^|[-_])([a-z])")
                        .matcher(word.toLowerCase(Locale.ROOT))
                        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT))
                + suffix;
    }

    private SnapshotWriter beginObject(String header) {
        return out.writeLong(SavedValueTag.OBJECT).writeName(header);
    }

    /** Copies a number of any type for each {@code n}, and a text for each {@code t}. */
    private void copy(String values) {
        for (int i = 0; i < values.length(); i++) {
            if (values.charAt(i) == 'n') {
                out.writeLong(in.readLong());
            } else {
                out.writeBytes(in.readBytes());
            }
        }
    }

    private boolean copyFlag() {
        boolean flag = in.readBoolean();
        out.writeBoolean(flag);
        return flag;
    }

    private void copyList(Runnable copyItem) {
        int count = in.readCount();
        out.writeLong(count);
        for (int i = 0; i < count; i++) {
            copyItem.run();
        }
    }

    /** For a list that version 1 did not have. */
    private void writeEmptyList() {
        out.writeLong(0);
    }

    /** Only the version in its first byte changes. */
    private void copyUnchangedPart() {
        byte[] part = in.readBytes();
        SnapshotReader.require(part.length > 0, "it ends too soon");
        part[0] = new SnapshotWriter().finish().toBytes()[0];
        out.writeBytes(part);
    }

    private long[] readNumbers(int count) {
        return LongStream.generate(in::readLong).limit(count).toArray();
    }
}
