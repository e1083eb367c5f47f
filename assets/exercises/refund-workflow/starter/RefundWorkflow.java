public class RefundWorkflow {
    private final RefundDesk desk;
    private boolean reserved;
    private boolean paid;

    public RefundWorkflow(RefundDesk desk) {
        this.desk = desk;
    }

    /** Returns true if the refund is complete. */
    public boolean run() {
        if (!reserved) {
            desk.reserve();
            reserved = true;
        }
        if (!paid && desk.isApproved()) {
            desk.pay();
            paid = true;
        }
        return paid;
    }
}
