package patternkeep.usercode.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import patternkeep.usercode.bytecode.MemberRule.Kind;
import patternkeep.usercode.runtime.StepMeter;

/** The members of the JDK and of the game that a user's code may use, as {@code allow-list.txt} names them. */
final class AllowList {
    static final AllowList INSTANCE = new AllowList();

    private static final String FUNCTIONS = "java.util.function";

    private record Entry(String rule, String member) {}

    private final Map<String, List<Entry>> entriesByClass = new HashMap<>();
    private final Set<String> parents = new HashSet<>();
    private final Map<String, String> reasonsByPrefix = new LinkedHashMap<>();
    private final Map<List<?>, Optional<MemberRule>> cache = new ConcurrentHashMap<>();

    private AllowList() {
        try (InputStream in = AllowList.class.getResourceAsStream("/patternkeep/usercode/allow-list.txt")) {
            new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8)
                    .replaceAll(",\\R +", ",")
                    .replaceAll("\\R +", " ")
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .forEach(line -> add(List.of(line.split(" +"))));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the allow-list", e);
        }
    }

    private void add(List<String> words) {
        String rule = words.get(1);
        List<String> rest = words.subList(2, words.size());
        for (String className : words.get(0).split(",", -1)) {
            switch (rule) {
                case "parent" -> parents.add(className);
                case "refused" -> reasonsByPrefix.put(className, String.join(" ", rest));
                default ->
                    rest.forEach(member -> entriesByClass
                            .computeIfAbsent(className, key -> new ArrayList<>())
                            .add(new Entry(rule, member)));
            }
        }
    }

    Set<String> classNames() {
        return Set.copyOf(entriesByClass.keySet());
    }

    boolean mayExtend(Class<?> type) {
        return parents.contains(type.getName()) || type.getPackageName().equals(FUNCTIONS);
    }

    /** Empty if the member is not allowed. */
    Optional<MemberRule> ruleOf(Class<?> owner, String name, String descriptor, boolean isStatic) {
        return cache.computeIfAbsent(List.of(owner, name, descriptor, isStatic), key -> {
            Stream<Class<?>> types = name.equals("<init>") ? Stream.of(owner) : ClassHierarchy.withSupertypes(owner);
            return types.flatMap(type -> declaredRules(type, name, descriptor, isStatic))
                    .findFirst();
        });
    }

    private Stream<MemberRule> declaredRules(Class<?> type, String name, String descriptor, boolean isStatic) {
        List<Entry> entries = new ArrayList<>(entriesByClass.getOrDefault(type.getName(), List.of()));
        if (type.getPackageName().equals(FUNCTIONS)) {
            entries.add(new Entry("steps=1", "*"));
        }
        String receiver = isStatic ? "" : Type.getDescriptor(type);
        String asStatic = descriptor.startsWith("(") ? "(" + receiver + descriptor.substring(1) : "()" + descriptor;
        return entries.stream()
                .filter(entry -> fits(entry.member(), type, name, descriptor))
                .flatMap(entry -> toRule(entry, asStatic).stream());
    }

    private static boolean fits(String member, Class<?> type, String name, String descriptor) {
        if (member.equals("*")) {
            return name.equals("<init>")
                    || Stream.of(type.getDeclaredMethods()).anyMatch(method -> name.equals(method.getName()))
                    || Stream.of(type.getFields()).anyMatch(field -> name.equals(field.getName()));
        }
        return member.contains("(")
                ? (name + descriptor).startsWith(member)
                : member.equals(name) || member.startsWith(name + "=");
    }

    private static Optional<MemberRule> toRule(Entry entry, String staticDescriptor) {
        String value = entry.rule().substring(entry.rule().indexOf('=') + 1);
        if (entry.rule().startsWith("by=")) {
            String name = entry.member().substring(entry.member().indexOf('=') + 1);
            return findReplacement(value, name, staticDescriptor).map(found -> new MemberRule(Kind.REPLACED, 1, found));
        }
        return Optional.of(
                entry.rule().startsWith("steps=")
                        ? new MemberRule(Kind.STEPS, Integer.parseInt(value), null)
                        : MemberRule.of(Kind.valueOf(value.toUpperCase(Locale.ROOT))));
    }

    /** The method that has the same parameters, or one that takes them all in one array. */
    private static Optional<Method> findReplacement(String className, String name, String descriptor) {
        String packed = "([Ljava/lang/Object;)" + Type.getReturnType(descriptor).getDescriptor();
        Class<?> replacements = ClassHierarchy.load(StepMeter.class.getPackageName() + "." + className);
        return Stream.of(replacements.getMethods())
                .filter(method -> method.getName().equals(name))
                .filter(method -> List.of(descriptor, packed).contains(Type.getMethodDescriptor(method)))
                .findFirst();
    }

    /** Why something is not allowed, such as {@code java.lang.Thread.sleep}. */
    String reasonAgainst(String fullName) {
        return reasonsByPrefix.entrySet().stream()
                .filter(entry -> entry.getKey().startsWith(".")
                        ? fullName.contains(entry.getKey())
                        : fullName.startsWith(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("it is not in the part of Java 17 that your code can use here");
    }
}
