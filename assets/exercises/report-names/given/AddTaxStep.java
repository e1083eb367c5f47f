/** Reads "amount", adds a tax of 10%, and writes "total". */
public class AddTaxStep implements ReportStep {
    @Override
    public void execute(ReportValues values) {
        int amount = values.get("amount");
        values.put("total", amount + amount / 10);
    }
}
