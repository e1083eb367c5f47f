import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

public class PageServer {
    private final Map<String, String> pages = new HashMap<>();
    private final Deque<UnaryOperator<Function<WebRequest, String>>> layers =
            new ArrayDeque<>();

    public void addPage(String path, String text) {
        pages.put(path, "200 " + text);
    }

    public void addStep(
            BiFunction<WebRequest, Function<WebRequest, String>, String> step) {
        layers.push(inner -> request -> step.apply(request, inner));
    }

    public void limitRequests(int max) {
        List<String> served = new ArrayList<>();
        addStep((request, rest) -> {
            if (Collections.frequency(served, request.user()) >= max) {
                return "429 too many";
            }
            served.add(request.user());
            return rest.apply(request);
        });
    }

    public String answer(WebRequest request) {
        Function<WebRequest, String> server =
                last -> pages.getOrDefault(last.path(), "404 not found");
        for (var layer : layers) {
            server = layer.apply(server);
        }
        return server.apply(request);
    }
}
