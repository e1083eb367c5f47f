class Editor {                                           // originator
    private String text = "";

    static final class Memento {    // Only Editor can read its field.
        private final String text;
        private Memento(String text) { this.text = text; }
    }

    void type(String words) { text += words; }
    void print() { System.out.println(text); }
    Memento save() { return new Memento(text); }
    void restore(Memento memento) { text = memento.text; }
}

public class MementoExample {                             // caretaker
    public static void main(String[] args) {
        Editor editor = new Editor();
        editor.type("Hello");
        Editor.Memento saved = editor.save();
        editor.type(", wrold");
        editor.print();
        editor.restore(saved);
        editor.print();
    }
}
