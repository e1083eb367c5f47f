import patternkeep.learn.checks.*;

public class PageServerBehaviourChecks {
    @Check("With no steps, the answers are the same as before")
    void pages(Checker check) {
        check.step("The judge sent a request to a server with no steps.");
        String text = "news " + check.randomInt(1, 99);
        WebRequest request = new WebRequest("student-1", "/news");
        PageServer server = new PageServer();
        server.addPage("/news", text);
        check.equal("The page /news had the text \"" + text + "\". Its answer",
                "200 " + text, server.answer(request));
        check.equal("A second server had no pages. Its answer for /news",
                "404 not found", new PageServer().answer(request));
    }
}
