import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.StringJoiner;

public class BagReport {
    public int count(Iterable<String> items, String wanted) {
        List<String> all = new ArrayList<>();
        items.forEach(all::add);
        return Collections.frequency(all, wanted);
    }

    public String describe(Iterable<String> items) {
        StringJoiner text = new StringJoiner(", ");
        for (Iterator<String> each = items.iterator(); each.hasNext(); ) {
            text.add(each.next());
        }
        return text.toString();
    }
}
