// Fails: A preview can change to a new style
import java.util.ArrayList;
import java.util.List;

interface ListStyle {
    String line(int number, String item);
}

class DashStyle implements ListStyle {
    @Override
    public String line(int number, String item) {
        return "- " + item;
    }
}

class NumberStyle implements ListStyle {
    @Override
    public String line(int number, String item) {
        return number + ". " + item;
    }
}

class ListPrinter<S extends ListStyle> {
    private final S style;

    ListPrinter(S style) {
        this.style = style;
    }

    S style() {
        return style;
    }

    List<String> write(List<String> items) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            lines.add(style.line(i + 1, items.get(i)));
        }
        return lines;
    }
}

public class ListPreview {
    private ListStyle style = new DashStyle();

    public void setNumbered(boolean numbered) {
        setStyle(numbered ? new NumberStyle() : new DashStyle());
    }

    void setStyle(ListStyle next) {
        style = next instanceof NumberStyle ? next : new DashStyle();
    }

    public List<String> write(List<String> items) {
        return new ListPrinter<>(style).write(items);
    }
}
