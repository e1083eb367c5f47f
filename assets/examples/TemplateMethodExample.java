abstract class Report { // abstract class
    final void print(String... items) { // the template method
        System.out.println(title());
        for (String item : items) {
            System.out.println(line(item));
        }
        printEnd();
    }
    abstract String title(); // a subclass must write this step
    abstract String line(String item);
    void printEnd() {} // a hook: a subclass may override it
}

class TextReport extends Report { // concrete class
    @Override String title() { return "Shopping"; }
    @Override String line(String item) { return "- " + item; }
}

class CsvReport extends Report { // concrete class
    @Override String title() { return "item,count"; }
    @Override String line(String item) { return item + ",1"; }
    @Override void printEnd() { System.out.println("END"); }
}

public class TemplateMethodExample {
    public static void main(String[] args) {
        new TextReport().print("tea", "rice");
        new CsvReport().print("tea", "rice");
    }
}
