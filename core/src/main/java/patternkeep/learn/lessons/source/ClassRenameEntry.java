package patternkeep.learn.lessons.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One class in the table of {@link CodeRenameTable}: what it is called today, and what became of its members.
 *
 * @param supertypes nearest first
 * @param members the keys are {@code field}, {@code method()} and {@code method() variable}
 */
record ClassRenameEntry(String name, Change change, List<ClassRenameEntry> supertypes, Map<String, Change> members) {
    /**
     * The right side of a line of the table.
     *
     * @param replaced false if only the name has changed
     */
    record Change(boolean replaced, List<String> successors) {
        List<String> memberNames() {
            return successors.stream()
                    .map(ClassRenameEntry::memberIn)
                    .filter(member -> !member.isEmpty())
                    .toList();
        }
    }

    String simpleName() {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    boolean listsMethod(String method) {
        return members.containsKey(method + "()");
    }

    CodeReference successor() {
        return resolve(change.successors().get(0));
    }

    /** A method comes before a field of the same name. */
    List<CodeReference> successorsOf(String member) {
        Change found = members.getOrDefault(member + "()", members.get(member));
        if (found != null) {
            return found.successors().stream().map(this::resolve).toList();
        }
        Class<?> type = successor().type();
        boolean constructor = member.equals(simpleName());
        return List.of(new CodeReference(type, constructor ? type.getSimpleName() : member));
    }

    /** What a call of the method on an object of this class has become. The method may be inherited. */
    List<MethodCallMatcher> callsOf(String method) {
        Class<?> type = successor().type();
        Map<String, List<String>> variables = renamedVariables(method);
        for (ClassRenameEntry owner : selfAndSupertypes()) {
            Change found = owner.members.get(method + "()");
            if (found != null) {
                return found.successors().stream()
                        .map(owner::resolve)
                        .map(target -> new MethodCallMatcher(
                                (target.type().isAssignableFrom(type) ? type : target.type()).getSimpleName(),
                                target.member().isEmpty() ? MethodCallMatcher.ANY_METHOD : target.member(),
                                change.replaced() || found.replaced(),
                                variables))
                        .toList();
            }
        }
        return List.of(new MethodCallMatcher(type.getSimpleName(), method, change.replaced(), variables));
    }

    /** The methods, inherited ones too, that are now in another class. */
    Stream<String> movedMethods() {
        return selfAndSupertypes().stream()
                .flatMap(owner -> owner.members.entrySet().stream())
                .filter(entry -> entry.getKey().endsWith("()") && entry.getValue().replaced)
                .map(entry -> entry.getKey().replace("()", ""))
                .sorted();
    }

    private Map<String, List<String>> renamedVariables(String method) {
        String prefix = method + "() ";
        Map<String, List<String>> fields = new HashMap<>();
        Map<String, List<String>> locals = new HashMap<>();
        for (ClassRenameEntry owner : selfAndSupertypes()) {
            owner.members.forEach((key, found) -> {
                if (key.startsWith(prefix)) {
                    locals.putIfAbsent(key.substring(prefix.length()), found.successors());
                } else if (!key.contains("(")) {
                    fields.putIfAbsent(key, found.memberNames());
                }
            });
        }
        // A local hides a field of the same name.
        fields.putAll(locals);
        return fields;
    }

    private List<ClassRenameEntry> selfAndSupertypes() {
        return Stream.concat(Stream.of(this), supertypes.stream()).toList();
    }

    /** Reads {@code pkg.Class}, {@code pkg.Class#member}, or {@code #member} of this class's successor. */
    private CodeReference resolve(String target) {
        String className = target.replaceFirst("#.*", "");
        Class<?> type = className.isEmpty()
                ? successor().type()
                : CodeReference.loadClass(className)
                        .orElseThrow(() ->
                                new IllegalStateException(CodeRenameTable.FILE + " names a missing class: " + target));
        return new CodeReference(type, memberIn(target));
    }

    /** Empty if the target is a whole class. */
    private static String memberIn(String target) {
        return target.replaceFirst("[^#]*#?", "");
    }
}
