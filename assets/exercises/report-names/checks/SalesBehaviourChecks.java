import patternkeep.learn.checks.*;

public class SalesBehaviourChecks {
    @Check("The totals are the same as before")
    void totals(Checker check) {
        int food = 10 * check.randomInt(1, 50);
        int books = 10 * check.randomInt(51, 99);
        ReportValues values = new SharedReportValues();
        values.put("food", food);
        values.put("books", books);
        new SalesReport().run(values);
        check.equal("food was " + food + ". foodTotal",
                food + food / 10, values.get("foodTotal"));
        check.equal("books was " + books + ". booksTotal",
                books + books / 10, values.get("booksTotal"));
    }

    @Check("The report uses AddTaxStep")
    void usesCommand(Checker check) {
        ReportValues values = new SharedReportValues();
        values.put("food", check.randomInt(1, 99));
        values.put("books", check.randomInt(1, 99));
        long runs = check.callsDuring(() -> new SalesReport().run(values))
                .stream()
                .filter(call -> call.className().equals("AddTaxStep")
                        && call.method().equals("execute"))
                .count();
        check.equal("The judge ran the report. Calls of AddTaxStep.execute",
                2L, runs);
    }
}
