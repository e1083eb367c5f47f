import java.util.HashMap;
import java.util.Map;

public class PageServer {
    private final Map<String, String> pages = new HashMap<>();

    public void addPage(String path, String text) {
        pages.put(path, text);
    }

    public String answer(WebRequest request) {
        String text = pages.get(request.path());
        return text == null ? "404 not found" : "200 " + text;
    }
}
