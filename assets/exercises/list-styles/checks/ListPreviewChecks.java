import java.util.List;
import patternkeep.learn.checks.*;

public class ListPreviewChecks {
    private static final String NEEDS = "ListStyle, DashStyle, NumberStyle,"
            + " and the method setStyle of ListPreview";

    @Check(value = "Each style writes one line", needs = NEEDS)
    void styles(Checker check) {
        int number = check.randomInt(1, 99);
        String call = ".line(" + number + ", \"tea\")";
        check.equal("DashStyle" + call,
                "- tea", new DashStyle().line(number, "tea"));
        check.equal("NumberStyle" + call,
                number + ". tea", new NumberStyle().line(number, "tea"));
    }

    @Check(value = "A preview can change to a new style", needs = NEEDS)
    void newStyle(Checker check) {
        String mark = check.pick(") ", ": ", " = ");
        List<String> items = List.of("tea", "rice");
        ListPreview preview = new ListPreview();
        preview.setNumbered(true);
        check.equal("A numbered preview got the same item twice. Lines",
                List.of("1. tea", "2. tea"),
                preview.write(List.of("tea", "tea")));
        preview.setStyle(new Marked(mark));
        check.equal("The judge called setStyle with its own style. Lines",
                List.of(1 + mark + "tea", 2 + mark + "rice"),
                preview.write(items));
        preview.setNumbered(false);
        check.equal("Then the judge called setNumbered(false). Lines",
                List.of("- tea", "- rice"), preview.write(items));
    }

    private record Marked(String mark) implements ListStyle {
        public String line(int number, String item) {
            return number + mark + item;
        }
    }
}
