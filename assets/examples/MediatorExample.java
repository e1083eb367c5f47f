class Checkbox { // colleague: knows only the mediator
    private final Form form;
    private boolean selected;
    Checkbox(Form form) { this.form = form; }
    boolean isSelected() { return selected; }
    void click() {
        selected = !selected;
        form.changed();
    }
}
class Button { // colleague: knows no checkbox
    void setEnabled(boolean enabled) {
        System.out.println("Button enabled: " + enabled);
    }
}
class Form { // mediator: holds the rule
    final Checkbox adult = new Checkbox(this);
    final Checkbox agrees = new Checkbox(this);
    private final Button send = new Button();
    void changed() {
        send.setEnabled(adult.isSelected() && agrees.isSelected());
    }
}
public class MediatorExample {
    public static void main(String[] args) {
        Form form = new Form();
        form.adult.click();
        form.agrees.click();
    }
}
