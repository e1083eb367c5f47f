import java.util.ArrayList;
import java.util.List;

public class ListPreview {
    private boolean numbered;

    public void setNumbered(boolean numbered) {
        this.numbered = numbered;
    }

    public List<String> write(List<String> items) {
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (numbered) {
                lines.add((i + 1) + ". " + items.get(i));
            } else {
                lines.add("- " + items.get(i));
            }
        }
        return lines;
    }
}
