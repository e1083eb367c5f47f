package patternkeep.learn.lessons.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One class in the table of {@link OldNames}: what it is called today, and what became of its members. */
final class OldClass {
    private final String name;
    private final Change change;
    /** Nearest first. */
    private final List<OldClass> supertypes = new ArrayList<>();
    /** The keys are {@code field}, {@code method()} and {@code method() variable}. */
    private final Map<String, Change> members = new HashMap<>();

    /**
     * The right side of a line of the table.
     *
     * @param replaced false if only the name has changed
     */
    record Change(boolean replaced, List<String> successors) {}

    OldClass(String name, Change change) {
        this.name = name;
        this.change = change;
    }

    void addSupertype(OldClass supertype) {
        supertypes.add(supertype);
    }

    void addMember(String key, Change memberChange) {
        members.put(key, memberChange);
    }

    String name() {
        return name;
    }

    String simpleName() {
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }

    boolean isSubtypeOf(OldClass other) {
        return supertypes.contains(other);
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
    List<CallPattern> callsOf(String method) {
        Class<?> type = successor().type();
        Map<String, List<String>> variables = renamedVariables(method);
        for (OldClass owner : selfAndSupertypes()) {
            Change found = owner.members.get(method + "()");
            if (found != null) {
                return found.successors().stream()
                        .map(owner::resolve)
                        .map(target -> new CallPattern(
                                (target.type().isAssignableFrom(type) ? type : target.type()).getSimpleName(),
                                target.member().isEmpty() ? CallPattern.ANY_METHOD : target.member(),
                                change.replaced() || found.replaced(),
                                variables))
                        .toList();
            }
        }
        return List.of(new CallPattern(type.getSimpleName(), method, change.replaced(), variables));
    }

    /** The methods, inherited ones too, that are now in another class. */
    Stream<String> movedMethods() {
        return selfAndSupertypes().stream()
                .flatMap(owner -> owner.members.entrySet().stream())
                .filter(member ->
                        member.getKey().endsWith("()") && member.getValue().replaced())
                .map(member -> member.getKey().replace("()", ""))
                .sorted();
    }

    private Map<String, List<String>> renamedVariables(String method) {
        String prefix = method + "() ";
        Map<String, List<String>> fields = new HashMap<>();
        Map<String, List<String>> locals = new HashMap<>();
        for (OldClass owner : selfAndSupertypes()) {
            owner.members.forEach((key, found) -> {
                if (key.startsWith(prefix)) {
                    locals.putIfAbsent(key.substring(prefix.length()), found.successors());
                } else if (!key.contains("(")) {
                    fields.putIfAbsent(
                            key,
                            found.successors().stream()
                                    .flatMap(target -> memberIn(target).stream())
                                    .toList());
                }
            });
        }
        // A local hides a field of the same name.
        fields.putAll(locals);
        return fields;
    }

    private List<OldClass> selfAndSupertypes() {
        return Stream.concat(Stream.of(this), supertypes.stream()).toList();
    }

    /** Reads {@code pkg.Class}, {@code pkg.Class#member}, or {@code #member} of this class's successor. */
    private CodeReference resolve(String target) {
        String className = target.replaceFirst("#.*", "");
        Class<?> type = className.isEmpty()
                ? successor().type()
                : CodeReference.loadClass(className)
                        .orElseThrow(
                                () -> new IllegalStateException(OldNames.FILE + " names a missing class: " + target));
        return new CodeReference(type, memberIn(target).orElse(""));
    }

    private static Optional<String> memberIn(String target) {
        return target.contains("#") ? Optional.of(target.substring(target.indexOf('#') + 1)) : Optional.empty();
    }
}
