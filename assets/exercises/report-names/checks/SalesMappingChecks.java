import java.util.Map;
import patternkeep.learn.checks.*;

public class SalesMappingChecks {
    private static final String NEEDS =
            "a static method withNames(ReportStep, Map<String, String>)";

    private final ReportValues values = new SharedReportValues();
    private final ReportStep add =
            each -> each.put("sum", each.get("a") + each.get("b"));

    @Check(value = "Reading and writing use the mapped names", needs = NEEDS)
    void mapped(Checker check) {
        int rent = check.randomInt(10, 99);
        String done = "A command writes a + b to sum. The judge mapped a to"
                + " rent, b to fuel, and sum to costs. rent is " + rent
                + ", and fuel is 5.";
        check.step(done);
        values.put("rent", rent);
        values.put("fuel", 5);
        values.put("costs", 0);
        values.put("a", 1);
        values.put("sum", 2);
        SalesReport.withNames(add,
                Map.of("a", "rent", "b", "fuel", "sum", "costs"))
                .execute(values);
        check.equal(done + " costs", rent + 5, values.get("costs"));
        check.equal(done + " The context's own a", 1, values.get("a"));
        check.equal(done + " The context's own sum", 2, values.get("sum"));
    }

    @Check(value = "A name with no mapping does not change", needs = NEEDS)
    void unmapped(Checker check) {
        int b = check.randomInt(10, 99);
        String done = "A command writes a + b to sum. The judge mapped only a"
                + " to rent. rent is 7, and b is " + b + ".";
        check.step(done);
        ReportStep step = SalesReport.withNames(add, Map.of("a", "rent"));
        values.put("rent", 7);
        values.put("b", b);
        step.execute(values);
        check.equal(done + " sum", 7 + b, values.get("sum"));
    }
}
