import patternkeep.learn.checks.*;

public class NamedStacksBehaviourChecks {
    @Check("A plain stack works as before")
    void plain(Checker check) {
        String user = "student-" + check.randomInt(1, 99);
        NamedStacks stacks = new NamedStacks();
        stacks.define("empty");
        stacks.define("two",
                (who, rest) -> "A(" + rest.get() + ")",
                (who, rest) -> who + "(" + rest.get() + ")");
        check.equal("The answer of a stack with no members",
                "page", stacks.run("empty", user, () -> "page"));
        check.equal("The first member adds A, and the second adds the user."
                        + " The answer",
                "A(" + user + "(page))", stacks.run("two", user, () -> "page"));
    }
}
