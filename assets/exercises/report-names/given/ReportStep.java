/** The command interface. */
public interface ReportStep {
    void execute(ReportValues values);
}
