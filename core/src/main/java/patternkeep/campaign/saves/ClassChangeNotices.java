package patternkeep.campaign.saves;

import java.util.ArrayList;
import java.util.List;
import patternkeep.io.PrintableText;
import patternkeep.rules.history.ClassChangePolicy;

/** Tells the player what a world lost when its classes changed. */
final class ClassChangeNotices {
    private ClassChangeNotices() {}

    /** At most two lines. */
    static List<String> of(ClassChangePolicy policy) {
        List<String> lines = new ArrayList<>();
        if (!policy.removedClasses().isEmpty()) {
            lines.add("Removed from this game, because the class is missing or has an error: "
                    + String.join(", ", policy.removedClasses()) + ".");
        }
        if (!policy.resetFields().isEmpty()) {
            lines.add("Reset to the starting value, because the old value no longer fits: "
                    + String.join(", ", policy.resetFields()) + ".");
        }
        return lines.stream().map(PrintableText::escape).toList();
    }
}
