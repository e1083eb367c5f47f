/** A bell that rings until it is stopped. */
public class AlarmBell {
    private boolean ringing;

    public void ring() {
        ringing = true;
    }

    public void stop() {
        ringing = false;
    }

    public boolean isRinging() {
        return ringing;
    }
}
