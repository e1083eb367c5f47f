import java.util.List;
import patternkeep.learn.checks.*;

public class ListPrinterChecks {
    @Check(value = "A printer has its style in its type",
            needs = "a class ListPrinter with a type parameter, whose method"
                    + " style() returns that type")
    void printer(Checker check) {
        String mark = check.pick(") ", ": ", " = ");
        ListPrinter<Marked> printer = new ListPrinter<>(new Marked(mark));
        ListPrinter<DashStyle> other = new ListPrinter<>(new DashStyle());
        List<String> items = List.of("tea", "rice");
        check.equal("The lines of a printer with the judge's own style",
                List.of(1 + mark + "tea", 2 + mark + "rice"),
                printer.write(items));
        check.equal("The lines of a printer with DashStyle",
                List.of("- tea", "- rice"), other.write(items));
        check.equal("The mark of the style that style() returned",
                mark, printer.style().mark());
    }

    private record Marked(String mark) implements ListStyle {
        public String line(int number, String item) {
            return number + mark + item;
        }
    }
}
