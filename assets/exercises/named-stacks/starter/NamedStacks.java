import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

public class NamedStacks {
    private final Map<String, List<PageInterceptor>> stacks = new HashMap<>();

    /** Replaces the members, if the name is already defined. */
    public void define(String name, PageInterceptor... members) {
        stacks.put(name, List.of(members));
    }

    public String run(String name, String user, Supplier<String> page) {
        return runAll(stacks.get(name), user, page);
    }

    private String runAll(
            List<PageInterceptor> members, String user, Supplier<String> page) {
        if (members.isEmpty()) {
            return page.get();
        }
        List<PageInterceptor> later = members.subList(1, members.size());
        return members.get(0).intercept(user, () -> runAll(later, user, page));
    }
}
