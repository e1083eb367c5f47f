import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

public class NamedStacks {
    private static class Stack implements PageInterceptor {
        private PageInterceptor[] members = {};

        @Override
        public String intercept(String user, Supplier<String> rest) {
            Supplier<String> chain = rest;
            for (int i = members.length - 1; i >= 0; i--) {
                PageInterceptor member = members[i];
                Supplier<String> later = chain;
                chain = () -> member.intercept(user, later);
            }
            return chain.get();
        }
    }

    private final Map<String, Stack> stacks = new TreeMap<>();

    public void define(String name, PageInterceptor... members) {
        find(name).members = members;
    }

    public PageInterceptor stack(String name) {
        return find(name);
    }

    public String run(String name, String user, Supplier<String> page) {
        return find(name).intercept(user, page);
    }

    private Stack find(String name) {
        return stacks.computeIfAbsent(name, unused -> new Stack());
    }
}
