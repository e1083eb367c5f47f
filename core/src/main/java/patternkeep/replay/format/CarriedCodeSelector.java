package patternkeep.replay.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import patternkeep.replay.timeline.RewindTimelineEntry;
import patternkeep.rules.history.LevelSnapshot;
import patternkeep.rules.history.SavedClassDetails;
import patternkeep.rules.history.Snapshot;
import patternkeep.rules.history.SnapshotSearch;
import patternkeep.rules.world.ItemType;
import patternkeep.usercode.CompiledUserCode;
import patternkeep.usercode.SourceDependencies;
import patternkeep.usercode.SourceFile;

/** Picks the user's files that a keyframe needs: those of the classes in its world, and the files that they use. */
public final class CarriedCodeSelector {
    private final CompiledUserCode code;
    private final List<Class<?>> classes;
    private final Map<Set<Class<?>>, CarriedCode> byClasses = new HashMap<>();

    /** The checkpoints are large and seldom change, so they are searched only when they do. */
    private @Nullable Snapshot checkpoints;

    private Set<Class<?>> classesInCheckpoints = Set.of();

    /** The code must be the installed one while this is used. */
    public CarriedCodeSelector(CompiledUserCode code) {
        this.code = code;
        this.classes = classesOf(code.sources());
    }

    /** Empty for any entry but a keyframe. */
    public CarriedCode select(RewindTimelineEntry entry) {
        return entry instanceof RewindTimelineEntry.Keyframe keyframe ? select(keyframe.snapshot()) : CarriedCode.NONE;
    }

    public CarriedCode select(LevelSnapshot snapshot) {
        if (classes.isEmpty()) {
            return CarriedCode.NONE;
        }
        if (!snapshot.checkpoints().equals(checkpoints)) {
            checkpoints = snapshot.checkpoints();
            classesInCheckpoints = classesIn(checkpoints);
        }
        Set<Class<?>> used = classesIn(snapshot.world());
        used.addAll(classesInCheckpoints);
        return used.isEmpty() ? CarriedCode.NONE : byClasses.computeIfAbsent(used, this::codeOf);
    }

    private Set<Class<?>> classesIn(Snapshot snapshot) {
        SnapshotSearch search = new SnapshotSearch(snapshot);
        Set<Class<?>> used = new HashSet<>();
        // Not only the registered ones: a stance may have become one of an anonymous class.
        classes.stream().filter(search::holdsObjectOf).forEach(used::add);
        ItemType.all()
                .forEach(item -> item.participantClass()
                        .filter(type -> CompiledUserCode.isUserClass(type) && search.holdsText(item.name()))
                        .ifPresent(used::add));
        return used;
    }

    private CarriedCode codeOf(Set<Class<?>> used) {
        List<SourceFile> declaring = used.stream()
                .flatMap(type -> code.sourceOf(type.getName()).stream())
                .toList();
        List<SourceFile> files = SourceDependencies.neededBy(declaring, code.sources());
        return new CarriedCode(withoutFolders(files), SavedClassDetails.of(classesOf(files)));
    }

    private List<Class<?>> classesOf(List<SourceFile> files) {
        return files.stream().flatMap(file -> code.classesOf(file).stream()).toList();
    }

    /** A folder's name may tell who the user is. Two files of one name get a number in its place. */
    private static List<SourceFile> withoutFolders(List<SourceFile> files) {
        Set<String> names = new HashSet<>();
        List<SourceFile> renamed = new ArrayList<>();
        for (SourceFile file : files) {
            String name = names.add(file.fileName()) ? file.fileName() : renamed.size() + "/" + file.fileName();
            renamed.add(new SourceFile(name, file.text()));
        }
        return List.copyOf(renamed);
    }
}
