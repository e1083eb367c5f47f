import java.util.List;
import patternkeep.learn.checks.*;

public class ListBehaviourChecks {
    @Check("The preview works as before")
    void preview(Checker check) {
        String item = "room " + check.randomInt(1, 999);
        List<String> items = List.of(item, "hall");
        List<String> dashes = List.of("- " + item, "- hall");
        ListPreview preview = new ListPreview();
        check.equal("The lines of a new preview", dashes, preview.write(items));
        preview.setNumbered(true);
        check.equal("The lines after setNumbered(true)",
                List.of("1. " + item, "2. hall"), preview.write(items));
        check.equal("The lines of a second, new preview",
                dashes, new ListPreview().write(items));
        check.equal("The lines for no items",
                List.of(), preview.write(List.of()));
        preview.setNumbered(false);
        check.equal("The lines after setNumbered(false)",
                dashes, preview.write(items));
    }
}
