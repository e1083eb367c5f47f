package patternkeep.usercode;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Follows the names in source files to the files that declare them. */
public final class SourceDependencies {
    private SourceDependencies() {}

    /** The {@code roots}, and the files that they use directly or through others, in the order of {@code all}. */
    public static List<SourceFile> neededBy(Collection<SourceFile> roots, List<SourceFile> all) {
        Map<SourceFile, JavaSourceOutline> unused = new HashMap<>();
        all.forEach(file -> unused.put(file, JavaSourceOutline.of(file)));
        Deque<SourceFile> toFollow = new ArrayDeque<>(roots);
        roots.forEach(unused::remove);
        while (!toFollow.isEmpty()) {
            JavaSourceOutline user = JavaSourceOutline.of(toFollow.remove());
            List<SourceFile> used = unused.entrySet().stream()
                    .filter(other -> user.uses(other.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            used.forEach(unused::remove);
            toFollow.addAll(used);
        }
        return all.stream().filter(file -> !unused.containsKey(file)).toList();
    }
}
