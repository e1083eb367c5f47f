import patternkeep.learn.checks.*;

public class PageServerUserLimitChecks {
    private static final String NEEDS = "the methods addStep and"
            + " limitRequests(int) in PageServer";

    @Check(value = "The limit counts each user's requests", needs = NEEDS)
    void limit(Checker check) {
        check.step(
                "The judge added two limits, and sent requests of two users.");
        int max = check.randomInt(2, 6);
        PageServer server = server();
        server.limitRequests(max + 3);
        server.limitRequests(max);
        for (String user : new String[] {"student-1", "student-2"}) {
            for (int i = 1; i <= max + 1; i++) {
                check.equal(
                        "The judge added the limits " + (max + 3) + " and "
                                + max + ". The answer to request " + i + " of "
                                + user + ", who uses two pages",
                        i <= max ? "200 home" : "429 too many",
                        server.answer(new WebRequest(
                                user, i % 2 == 0 ? "/home" : "/start")));
            }
        }
    }

    @Check(value = "The limit counts only the requests that reach it",
            needs = NEEDS)
    void place(Checker check) {
        check.step("The judge added a limit between two steps, and sent"
                + " requests.");
        PageServer server = server();
        server.addStep((request, rest) -> request.path().equals("/logo")
                ? "200 logo"
                : rest.apply(request));
        server.limitRequests(1);
        server.addStep((request, rest) -> rest.apply(request) + ", signed");
        String done = "The order was: a step that answers /logo by itself, a"
                + " limit of 1, and a step that signs the answer. The answer"
                + " to ";
        int logos = check.randomInt(2, 5);
        for (int i = 1; i <= logos; i++) {
            check.equal(done + "request " + i + " for /logo", "200 logo",
                    server.answer(new WebRequest("student-1", "/logo")));
        }
        WebRequest home = new WebRequest("student-1", "/home");
        check.equal(done + "the first request for /home",
                "200 home, signed", server.answer(home));
        check.equal(done + "the second request for /home",
                "429 too many", server.answer(home));
    }

    private PageServer server() {
        PageServer server = new PageServer();
        server.addPage("/home", "home");
        server.addPage("/start", "home");
        return server;
    }
}
