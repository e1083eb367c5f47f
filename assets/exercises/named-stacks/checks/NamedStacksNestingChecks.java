import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class NamedStacksNestingChecks {
    private static final String NEEDS =
            "a method stack(String name) that returns a PageInterceptor";

    private final List<String> ran = new ArrayList<>();

    @Check(value = "Stacks can be nested and used again", needs = NEEDS)
    void nested(Checker check) {
        String user = "student-" + check.randomInt(1, 99);
        NamedStacks stacks = new NamedStacks();
        stacks.define("inner", mark("A"),
                (who, rest) -> who + "(" + rest.get() + ")");
        stacks.define("middle", stacks.stack("inner"), mark("B"));
        stacks.define("outer", mark("C"), stacks.stack("middle"), mark("D"));
        String done = "Each member puts its name around the answer. inner is"
                + " A, " + user + ". middle is inner, B. outer is C, middle, D.";
        check.step(done);
        check.equal(done + " The answer of outer",
                "C(A(" + user + "(B(D(page)))))",
                stacks.run("outer", user, this::page));
        check.equal(done + " Then the answer of middle",
                "A(" + user + "(B(page)))",
                stacks.run("middle", user, this::page));
    }

    @Check(value = "A member of an inner stack can stop the request",
            needs = NEEDS)
    void stops(Checker check) {
        String refusal = check.pick("log in", "too many", "closed");
        NamedStacks stacks = new NamedStacks();
        stacks.define("inner", (who, rest) -> refusal, mark("B"));
        stacks.define("outer", mark("A"), stacks.stack("inner"), mark("C"));
        String done = "outer is A, inner, C. The first member of inner answers"
                + " \"" + refusal + "\", and does not call rest.";
        check.step(done);
        check.equal(done + " The answer", "A(" + refusal + ")",
                stacks.run("outer", "guest", this::page));
        check.equal(done + " What else ran", List.of("A"), ran);
    }

    @Check(value = "A new definition changes every stack that contains it",
            needs = NEEDS)
    void redefined(Checker check) {
        String added = check.pick("X", "Y", "Z");
        NamedStacks stacks = new NamedStacks();
        check.step("The judge called stack(\"inner\") before it defined inner.");
        stacks.define("outer", stacks.stack("inner"), mark("B"));
        stacks.define("inner", mark("A"));
        String done = "outer is inner, B. After one request, the judge defined"
                + " inner again, with only " + added + ".";
        check.step(done);
        stacks.run("outer", "guest", this::page);
        stacks.define("inner", mark(added));
        check.equal(done + " The answer of outer", added + "(B(page))",
                stacks.run("outer", "guest", this::page));
    }

    @Check(value = "rest in an inner stack runs everything after it",
            needs = NEEDS)
    void after(Checker check) {
        NamedStacks stacks = new NamedStacks();
        stacks.define("inner", (who, rest) -> {
            String answer = rest.get();
            ran.add("after rest");
            return answer;
        });
        stacks.define("outer", stacks.stack("inner"), mark("B"));
        String done = "outer is inner, B. The member of inner calls rest, and"
                + " then writes \"after rest\".";
        check.step(done);
        stacks.run("outer", "guest", this::page);
        check.equal(done + " What ran", List.of("B", "page", "after rest"), ran);
    }

    private PageInterceptor mark(String name) {
        return (user, rest) -> {
            ran.add(name);
            return name + "(" + rest.get() + ")";
        };
    }

    private String page() {
        ran.add("page");
        return "page";
    }
}
