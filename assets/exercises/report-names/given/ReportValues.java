/** The named numbers that a command can read and write. */
public interface ReportValues {
    int get(String name);

    void put(String name, int value);
}
