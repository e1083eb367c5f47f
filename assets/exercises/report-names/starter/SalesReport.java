public class SalesReport {
    public void run(ReportValues values) {
        int food = values.get("food");
        values.put("foodTotal", food + food / 10);
        int books = values.get("books");
        values.put("booksTotal", books + books / 10);
    }
}
