public interface CartCommand {
    void execute();

    void undo();
}
