import java.util.ArrayList;
import java.util.List;
import patternkeep.learn.checks.*;

public class PageServerStepChecks {
    private static final String NEEDS = "a method addStep that accepts a"
            + " lambda (request, rest) -> answer";

    private final List<String> ran = new ArrayList<>();

    @Check(value = "Steps run in order, and a step can answer by itself",
            needs = NEEDS)
    void order(Checker check) {
        check.step("The judge added two steps, and sent requests.");
        String text = "news " + check.randomInt(1, 99);
        PageServer server = new PageServer();
        server.addStep((request, rest) -> {
            ran.add("login");
            return request.user().isEmpty()
                    ? "401 log in"
                    : rest.apply(request);
        });
        server.addStep((request, rest) -> {
            ran.add("sign");
            return rest.apply(request) + ", signed";
        });
        server.addPage("/news", text);
        String done = "The judge added the steps login and sign. ";
        String answer = server.answer(new WebRequest("student-1", "/news"));
        check.equal(done + "Steps that ran", List.of("login", "sign"), ran);
        check.equal(done + "The answer", "200 " + text + ", signed", answer);
        ran.clear();
        answer = server.answer(new WebRequest("", "/news"));
        done += "In a second request, login did not call rest. ";
        check.equal(done + "Steps that ran", List.of("login"), ran);
        check.equal(done + "The answer", "401 log in", answer);
    }

    @Check(value = "A step can change the request, and can call the rest twice",
            needs = NEEDS)
    void twice(Checker check) {
        String missing = "/page-" + check.randomInt(1, 99);
        PageServer server = new PageServer();
        server.addPage("/home", "home");
        server.addStep((request, rest) -> {
            String first = rest.apply(request);
            return first.startsWith("404")
                    ? rest.apply(new WebRequest(request.user(), "/home"))
                    : first;
        });
        server.addStep((request, rest) -> {
            ran.add(request.path());
            return rest.apply(request);
        });
        String done = "The first step called rest for " + missing + ", and"
                + " then again for /home.";
        check.step(done);
        String answer = server.answer(new WebRequest("student-1", missing));
        check.equal(done + " The second step received",
                List.of(missing, "/home"), ran);
        check.equal(done + " The answer", "200 home", answer);
    }
}
