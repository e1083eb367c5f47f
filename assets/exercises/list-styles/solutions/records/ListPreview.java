import java.util.List;
import java.util.stream.IntStream;

interface ListStyle {
    String line(int number, String item);

    default List<String> lines(List<String> items) {
        return IntStream.rangeClosed(1, items.size())
                .mapToObj(number -> line(number, items.get(number - 1)))
                .toList();
    }
}

record DashStyle() implements ListStyle {
    public String line(int number, String item) {
        return "- " + item;
    }
}

record NumberStyle() implements ListStyle {
    public String line(int number, String item) {
        return String.format("%d. %s", number, item);
    }
}

record ListPrinter<T extends ListStyle>(T style) {
    List<String> write(List<String> items) {
        return style.lines(items);
    }
}

public class ListPreview {
    private ListStyle current = new DashStyle();

    public void setNumbered(boolean numbered) {
        current = numbered ? new NumberStyle() : new DashStyle();
    }

    public void setStyle(ListStyle style) {
        current = style;
    }

    public List<String> write(List<String> items) {
        return current.lines(items);
    }
}
