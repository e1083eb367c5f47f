// Fails: The limit counts each user's requests
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

interface RequestStep {
    String handle(WebRequest request, Function<WebRequest, String> rest);
}

class RateLimiter implements RequestStep {
    private final Map<String, Integer> counts = new HashMap<>();
    private final int max;

    RateLimiter(int max) {
        this.max = max;
    }

    @Override
    public String handle(
            WebRequest request, Function<WebRequest, String> rest) {
        int count = counts.merge(request.toString(), 1, Integer::sum);
        return count > max ? "429 too many" : rest.apply(request);
    }
}

public class PageServer {
    private final Map<String, String> pages = new HashMap<>();
    private final List<RequestStep> steps = new ArrayList<>();

    public void addPage(String path, String text) {
        pages.put(path, text);
    }

    void addStep(RequestStep step) {
        steps.add(step);
    }

    void limitRequests(int max) {
        addStep(new RateLimiter(max));
    }

    public String answer(WebRequest request) {
        return runFrom(0, request);
    }

    private String runFrom(int index, WebRequest request) {
        if (index == steps.size()) {
            String text = pages.get(request.path());
            return text == null ? "404 not found" : "200 " + text;
        }
        RequestStep step = steps.get(index);
        return step.handle(request, passed -> runFrom(index + 1, passed));
    }
}
